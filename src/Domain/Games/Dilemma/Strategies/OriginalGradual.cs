using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>
/// Punishes for one round longer each time that it is provoked, then cooperates twice (Beaufils, Delahaye and Mathieu,
/// 1997).
/// </summary>
internal sealed class OriginalGradual : IDilemmaStrategy
{
    private int _provocations;
    private Punishment _punishment;

    public Move Choose(in DilemmaView view, ref Rng rng)
    {
        if (view.TheyDefected && _punishment.IsOverBy(view.Round))
        {
            _provocations++;
            _punishment = Punishment.Starting(view.Round, length: _provocations);
        }

        return _punishment.MoveIn(view.Round);
    }
}
