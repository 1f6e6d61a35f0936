using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>
/// Answers a defection with as many defections as the opponent has played in all, then cooperates twice (the
/// CRISTAL-SMAC team's 2018 version, as in the Axelrod library).
/// </summary>
internal sealed class Gradual : IDilemmaStrategy
{
    private int _defections;
    private Punishment _punishment;

    public Move Choose(in DilemmaView view, ref Rng rng)
    {
        _defections += view.TheyDefected ? 1 : 0;
        if (view.TheyDefected && _punishment.IsOverBy(view.Round))
        {
            _punishment = Punishment.Starting(view.Round, length: _defections);
        }

        return _punishment.MoveIn(view.Round);
    }
}
