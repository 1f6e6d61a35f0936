using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Always defects (Axelrod, 1984).</summary>
internal sealed class Defector : IDilemmaStrategy
{
    public Move Choose(in DilemmaView view, ref Rng rng) => Move.Defect;
}
