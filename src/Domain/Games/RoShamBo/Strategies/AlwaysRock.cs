using DistSim.Core.Randomness;

namespace DistSim.Games.RoShamBo.Strategies;

/// <summary>Always plays rock.</summary>
internal sealed class AlwaysRock : IRoShamBoStrategy
{
    public Hand Choose(in RoShamBoView view, ref Rng rng) => Hand.Rock;
}
