using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Always cooperates (Axelrod, 1984).</summary>
internal sealed class Cooperator : IDilemmaStrategy
{
    public Move Choose(in DilemmaView view, ref Rng rng) => Move.Cooperate;
}
