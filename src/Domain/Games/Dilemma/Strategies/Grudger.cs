using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>
/// Cooperates until the opponent defects once, then defects for good (Friedman's entry in Axelrod, 1980).
/// </summary>
internal sealed class Grudger : IDilemmaStrategy
{
    private bool _betrayed;

    public Move Choose(in DilemmaView view, ref Rng rng)
    {
        _betrayed |= view.TheyDefected;
        return _betrayed ? Move.Defect : Move.Cooperate;
    }
}
