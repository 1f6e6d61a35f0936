using DistSim.Core.Games;
using DistSim.Core.Randomness;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees;

/// <summary>Plays its seat's part of a profile.</summary>
/// <param name="profile">Null for uniform play.</param>
/// <param name="exploration">The share of decisions that it makes uniformly instead.</param>
internal sealed class ProfileStrategy(Profile? profile, double exploration) : IStrategy<TreeView, int>, INoteTaker
{
    /// <summary>
    /// The probability with which it took each action, exploration included: an importance weight's divisor.
    /// </summary>
    public const string ProbabilitiesNote = "probabilities";

    private InformationSet? _last;

    /// <summary>
    /// How far the profile is from an equilibrium, for the notes of a player that claims to play one.
    /// </summary>
    public double? NashConv { get; init; }

    public int Choose(in TreeView view, ref Rng rng)
    {
        _last = view.InformationSet;
        return profile is null || (exploration > 0 && rng.Happens(exploration))
            ? rng.Below(_last.ActionCount)
            : rng.Pick(profile[_last]);
    }

    public void TakeNotes(INotepad notes)
    {
        var set = _last!;
        var uniform = 1.0 / set.ActionCount;
        var probabilities = new double[set.ActionCount];
        for (var action = 0; action < probabilities.Length; action++)
        {
            probabilities[action] = profile is null
                ? uniform
                : (exploration * uniform) + ((1 - exploration) * profile[set][action]);
        }

        notes.Add(ProbabilitiesNote, probabilities);
        if (NashConv is { } nashConv)
        {
            notes.Add("nash_conv", nashConv);
        }
    }
}
