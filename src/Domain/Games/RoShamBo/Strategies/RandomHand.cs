using DistSim.Core.Randomness;

namespace DistSim.Games.RoShamBo.Strategies;

/// <summary>Plays the equilibrium, which nobody beats and which beats nobody.</summary>
internal sealed class RandomHand : IRoShamBoStrategy
{
    public Hand Choose(in RoShamBoView view, ref Rng rng) => Hands.Random(ref rng);
}
