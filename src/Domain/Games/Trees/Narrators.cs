using DistSim.Core.Games;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees;

/// <summary>Tells the story of one walk down a tree.</summary>
internal interface INarrator
{
    /// <summary>A seat is to move.</summary>
    void Reach(InformationSet set);

    /// <summary>A seat or chance moves.</summary>
    void Take(InformationSet set, int action);
}

/// <summary>Steps a built-in game's rules beside the walk, and lets them say who sees what.</summary>
internal sealed class RulesNarrator(ISituation start, ICollection<Happening> story) : INarrator
{
    private ISituation _situation = start;

    public void Reach(InformationSet set)
    {
        // The seat can work its set out from what the rules have shown it.
    }

    public void Take(InformationSet set, int action)
    {
        foreach (var happening in _situation.Tell(action))
        {
            story.Add(happening);
        }

        _situation = _situation.After(action);
    }
}

/// <summary>A file says nothing of who sees a move, so a seat gets only its own information sets and moves.</summary>
internal sealed class FileNarrator(ICollection<Happening> story) : INarrator
{
    public void Reach(InformationSet set) => story.Add(new SetReached(set.Player, set.Number, set.Label));

    public void Take(InformationSet set, int action)
    {
        var name = set.Actions[action] is { Length: > 0 } label ? label : $"action {action + 1}";
        story.Add(set.Odds is null
            ? new ActionTaken(SeatSet.Only(set.Player), set.Player, name)
            : new ChanceMoved(name));
    }
}
