using DistSim.Core.Randomness;

namespace DistSim.Games.Machiavelli.Bots;

/// <summary>Draws its preferences afresh for every pick, so nothing can predict it (Bergsma, 2005).</summary>
internal sealed class RandomBot : Bot
{
    protected override void Prefer(MachiavelliView view, Span<double> preferences, ref Rng rng)
    {
        foreach (ref var preference in preferences)
        {
            preference = 1 - rng.NextUnit();
        }
    }
}
