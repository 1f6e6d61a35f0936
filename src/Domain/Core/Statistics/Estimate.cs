using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace DistSim.Core.Statistics;

/// <summary>A figure whose error follows Student's distribution.</summary>
/// <param name="Value">The figure.</param>
/// <param name="Error">Its standard error.</param>
/// <param name="Freedom">The degrees of freedom, or 0 where the error is unknown.</param>
internal readonly record struct Estimate(double Value, double Error, long Freedom)
{
    /// <summary>Beyond this the distribution hardly changes, and the beta function converges slowly.</summary>
    private const long MostFreedom = 20_000;

    private static readonly BoundedCache<(long Freedom, double Tails), double> Quantiles = new(capacity: 1024);

    /// <summary>How far it may be biased either way, besides its error.</summary>
    public double Drift { get; init; }

    /// <summary>The chance of a figure this far from 0, either way, if the truth is 0.</summary>
    public double? PValue => Freedom == 0 ? null
        : Math.Abs(Value) <= Drift ? 1
        : Tails(Freedom, (Math.Abs(Value) - Drift) / Error);

    /// <summary>Half the width of an interval that misses the truth with the chance <paramref name="risk"/>.</summary>
    public double? Margin(double risk) =>
        Freedom == 0 ? null : (Error * Quantile(Math.Min(Freedom, MostFreedom), risk)) + Drift;

    private static double Tails(long freedom, double t)
    {
        freedom = Math.Min(freedom, MostFreedom);
        return SpecialFunctions.BetaRegularized(freedom / 2.0, 0.5, freedom / (freedom + (t * t)));
    }

    /// <summary>Searched by its logarithm, since few samples and a small risk put it in the millions.</summary>
    private static double Quantile(long freedom, double tails) => Quantiles.Get(
        (freedom, tails),
        () => Math.Exp(Brent.FindRoot(log => (Tails(freedom, Math.Exp(log)) / tails) - 1, -5, 40, 1e-8, 500)));
}
