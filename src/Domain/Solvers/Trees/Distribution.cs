namespace DistSim.Solvers.Trees;

/// <summary>Arithmetic on one information set's numbers, always in index order so that it repeats anywhere.</summary>
internal static class Distribution
{
    /// <summary>How far from 1 a user's probabilities may sum: enough for 0.333 three times.</summary>
    public const double Tolerance = 1.5e-3;

    public static double Sum(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum;
    }

    public static double Expectation(ReadOnlySpan<double> probabilities, ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var index = 0; index < probabilities.Length; index++)
        {
            sum += probabilities[index] * values[index];
        }

        return sum;
    }

    /// <summary>
    /// Writes probabilities in proportion to the positive weights, or uniform ones if none is positive. Given regrets,
    /// this is regret matching (Hart and Mas-Colell, 2000). The two spans may be the same.
    /// </summary>
    public static void Proportional(ReadOnlySpan<double> weights, Span<double> probabilities)
    {
        var total = 0.0;
        foreach (var weight in weights)
        {
            total += Math.Max(weight, 0);
        }

        for (var index = 0; index < weights.Length; index++)
        {
            probabilities[index] = total > 0 ? Math.Max(weights[index], 0) / total : 1.0 / weights.Length;
        }
    }

    /// <summary>
    /// Rescales a user's probabilities to sum to 1. Those that miss it only by floating-point rounding keep every
    /// bit, so that writing and reading them back changes nothing.
    /// </summary>
    /// <returns>False if one is negative, or the sum is off by more than <see cref="Tolerance"/>.</returns>
    public static bool TryNormalise(Span<double> probabilities)
    {
        var error = Math.Abs(Sum(probabilities) - 1);
        foreach (var probability in probabilities)
        {
            if (probability < 0)
            {
                return false;
            }
        }

        if (error is > 1e-13 and <= Tolerance)
        {
            Proportional(probabilities, probabilities);
        }

        return error <= Tolerance;
    }
}
