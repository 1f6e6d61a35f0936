using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Defects only after two defections in a row (Axelrod, 1984).</summary>
internal sealed class TitForTwoTats : IDilemmaStrategy
{
    private int _defectionsInARow;

    public Move Choose(in DilemmaView view, ref Rng rng)
    {
        _defectionsInARow = view.TheyDefected ? _defectionsInARow + 1 : 0;
        return _defectionsInARow >= 2 ? Move.Defect : Move.Cooperate;
    }
}
