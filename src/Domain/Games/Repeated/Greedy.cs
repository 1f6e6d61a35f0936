using DistSim.Core.Randomness;

namespace DistSim.Games.Repeated;

/// <summary>Chooses the move that looks best, without favouring the order in which moves are listed.</summary>
internal static class Greedy
{
    /// <summary>The index of the highest value. Ties are broken at random.</summary>
    public static int Pick(ReadOnlySpan<double> values, ref Rng rng)
    {
        var best = 0;
        var tied = 1;
        for (var index = 1; index < values.Length; index++)
        {
            if (values[index] > values[best])
            {
                best = index;
                tied = 1;
            }
            else if (values[index] == values[best])
            {
                tied++;
                best = rng.Below(tied) == 0 ? index : best;
            }
        }

        return best;
    }
}
