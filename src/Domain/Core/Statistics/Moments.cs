using MathNet.Numerics.Distributions;

namespace DistSim.Core.Statistics;

/// <summary>The size, mean and spread of a sample, kept by the updates of Chan, Golub and LeVeque (1983).</summary>
/// <param name="Count">The number of values.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="Squares">The sum of their squared distances from the mean.</param>
internal readonly record struct Moments(long Count, double Mean, double Squares)
{
    private static readonly BoundedCache<long, double> Quantiles = new(capacity: 1024);

    /// <summary>The sample's variance, which needs two values.</summary>
    public double Variance => Squares / (Count - 1);

    /// <summary>The standard error of the mean.</summary>
    public double Error => Math.Sqrt(Variance / Count);

    /// <summary>Half the width of Student's 95% interval for the mean. One value gives none.</summary>
    public double? Margin95 => Count < 2 ? null : Quantile(Count - 1) * Error;

    /// <summary>In two passes. Distances are from the first value, so that equal values have no spread.</summary>
    public static Moments Of(ReadOnlySpan<double> values)
    {
        if (values.IsEmpty)
        {
            return default;
        }

        var (origin, distances, squares) = (values[0], 0.0, 0.0);
        foreach (var value in values)
        {
            distances += value - origin;
        }

        var mean = origin + (distances / values.Length);
        foreach (var value in values)
        {
            squares += (value - mean) * (value - mean);
        }

        return new Moments(values.Length, mean, squares);
    }

    public Moments With(double value) => With(new Moments(1, value, 0));

    public Moments With(Moments other)
    {
        if (Count == 0 || other.Count == 0)
        {
            return Count == 0 ? other : this;
        }

        var count = Count + other.Count;
        var gap = other.Mean - Mean;
        var share = (double)other.Count / count;
        return new Moments(count, Mean + (gap * share), Squares + other.Squares + (gap * gap * Count * share));
    }

    /// <summary>Rounded, so that the last bits of a platform's logarithm do not reach the results.</summary>
    private static double Quantile(long freedom) =>
        Quantiles.Get(freedom, () => Math.Round(StudentT.InvCDF(0, 1, Math.Min(freedom, 1e6), 0.975), 6));
}
