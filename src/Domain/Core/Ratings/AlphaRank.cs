using DistSim.Core.Populations;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Core.Ratings;

/// <summary>
/// α-rank with one population (Omidshafiei et al., 2019): the share of time that each player holds the population.
/// </summary>
internal static class AlphaRank
{
    public const int Population = 50;

    /// <summary>Selection that is strong whatever the game's units.</summary>
    public static double DefaultAlpha(Matrix<double> gaps) =>
        gaps.Enumerate().Max() is > 0 and var largest ? 100 / largest : 1;

    /// <summary>A member's fitness is its mean payoff against all the others, so it depends on the mix.</summary>
    public static double[] MassesByPayoff(Matrix<double> payoffs, double alpha)
    {
        var fixations = new Moran(Population, alpha, IsLinear: false).LogFixations(payoffs);
        return RareMutations.Abundance(payoffs.RowCount, (mutant, resident) => fixations[mutant, resident]);
    }

    /// <summary>A mutant's advantage is its lead over the resident, whatever the mix.</summary>
    public static double[] Masses(Matrix<double> leads, double alpha) =>
        RareMutations.Abundance(leads.RowCount, (mutant, resident) => LogFixation(alpha * leads[mutant, resident]));

    /// <summary>The logarithm of (1 - exp(-u)) / (1 - exp(-m u)), in a form that cannot overflow.</summary>
    private static double LogFixation(double advantage)
    {
        var size = Math.Abs(advantage);
        var ifAhead = size == 0
            ? 1.0 / Population
            : SpecialFunctions.Expm1(-size) / SpecialFunctions.Expm1(-size * Population);
        return Math.Log(ifAhead) + ((Population - 1) * Math.Min(advantage, 0));
    }
}
