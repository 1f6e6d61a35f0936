using DistSim.Core.Randomness;

namespace DistSim.Games.RoShamBo.Strategies;

/// <summary>Plays rock, paper and scissors by turns.</summary>
internal sealed class Cycle : IRoShamBoStrategy
{
    public Hand Choose(in RoShamBoView view, ref Rng rng) => Hand.Rock.Rotated(view.Round);
}
