namespace DistSim.Solvers.Search;

/// <summary>Turns floating-point numbers into the fractions that they most likely stand for.</summary>
internal static class Rounding
{
    private const long Resolution = 100_000_000_000_000;
    private const int LargestSimpleDenominator = 200;
    private const double Noise = 1e-13;

    /// <summary>A simple fraction if one is within rounding, and otherwise the number to 14 decimals.</summary>
    public static Rational ToFraction(double value)
    {
        for (var denominator = 1; denominator <= LargestSimpleDenominator; denominator++)
        {
            if (Math.Abs(value - (Math.Round(value * denominator) / denominator)) < Noise)
            {
                return Rational.Round(value, denominator);
            }
        }

        return Rational.Round(value, Resolution);
    }

    /// <summary>Fractions that sum to exactly 1. The largest takes up the difference.</summary>
    public static Rational[] ToDistribution(ReadOnlySpan<double> probabilities)
    {
        var fractions = Array.ConvertAll(probabilities.ToArray(), ToFraction);
        fractions[Array.IndexOf(fractions, fractions.Max())] += 1 - Rational.Sum(fractions);
        return fractions;
    }
}
