using DistSim.Core.Input;
using DistSim.Core.Results;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Core.Ratings;

/// <summary>What makes a member of α-rank's population fit.</summary>
internal enum Fitness
{
    /// <summary>Its lead over the other kind.</summary>
    Leads,

    /// <summary>Its mean score against the whole population, its own kind included.</summary>
    Payoffs,
}

/// <summary>A tournament's α-rank, with what it rests on.</summary>
/// <param name="Fitness">What selection acted on.</param>
/// <param name="Alpha">The strength of selection.</param>
/// <param name="Masses">By player.</param>
/// <param name="Note">Sentences for beside the table, which say what was used.</param>
internal sealed record AlphaRanking(Fitness Fitness, double Alpha, double[] Masses, string Note)
{
    /// <summary>Totals that differ by less than this share of the largest score differ by rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Unless told, it takes payoffs if the game is not zero-sum and they are all known.</summary>
    /// <param name="table">Every two different players in it have met.</param>
    /// <param name="seats">Of the game.</param>
    /// <param name="settings">What the user chose.</param>
    /// <exception cref="InputException">Payoffs are asked for, but are not known.</exception>
    public static AlphaRanking Of(Crosstable table, int seats, RatingSettings settings)
    {
        var means = table.Map(pair => pair.Mean);
        var isZeroSum = seats == 2 && IsConstantSum(table, means);
        var lack = seats > 2 ? "a game of two seats"
            : Enumerable.Range(0, table.Count).Any(player => table[player, player] is null) ? "'self-play: true'"
            : null;
        if ((settings.Fitness ?? (isZeroSum || lack is not null ? Fitness.Leads : Fitness.Payoffs)) == Fitness.Payoffs)
        {
            var alpha = lack is null
                ? settings.Alpha ?? AlphaRank.DefaultAlpha(means - means.Enumerate().Min())
                : throw new InputException($"α-rank on payoffs needs {lack}.");
            return new AlphaRanking(
                Fitness.Payoffs,
                alpha,
                AlphaRank.MassesByPayoff(means, alpha),
                "α-rank rests on the payoffs themselves, and Nash averaging on leads, which reward outscoring "
                + "an opponent even at a cost.");
        }

        var leads = means - means.Transpose();
        var strength = settings.Alpha ?? AlphaRank.DefaultAlpha(leads);
        var note = "α-rank and Nash averaging rest on leads."
            + (isZeroSum ? "" : " Outside zero-sum games those may favour the lowest scorer.")
            + (isZeroSum || lack is null ? "" : $" α-rank on the payoffs themselves needs {lack}.");
        return new AlphaRanking(Fitness.Leads, strength, AlphaRank.Masses(leads, strength), note);
    }

    /// <summary>A single pair has only one total, which tells nothing unless it is 0.</summary>
    private static bool IsConstantSum(Crosstable table, Matrix<double> means)
    {
        var totals = (means + means.Transpose()).EnumerateIndexed()
            .Where(cell => cell.Item1 <= cell.Item2 && table[cell.Item1, cell.Item2] is not null)
            .Select(cell => cell.Item3)
            .ToList();
        var spread = totals is [var only] ? Math.Abs(only) : totals.Max() - totals.Min();
        return spread <= Rounding * means.Enumerate().Max(Math.Abs);
    }
}
