using DistSim.Core.Results;
using DistSim.Core.Statistics;
using DistSim.Core.Stopping;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Core.Ratings;

/// <summary>
/// How far Bradley-Terry strengths may be off. The games of one repetition share their deals, so the repetition is the
/// unit: each moves the strengths by its luck, and the squares of those moves add up to the variance. This is the
/// sandwich estimate for clusters (Liang and Zeger, 1986), and it does not need the model to be true.
/// </summary>
/// <param name="fit">Of the table's points.</param>
/// <param name="table">The tally's pairs.</param>
/// <param name="weights">What a duel of each pair counted for in the fit.</param>
internal sealed class StrengthErrors(BradleyTerry fit, Crosstable table, Matrix<double> weights)
{
    /// <summary>Each player's strength with its error, or null if a single repetition shows no spread.</summary>
    /// <param name="tally">A generation's results.</param>
    /// <param name="blocks">The games that it counts, in plan order.</param>
    public Estimate[]? Measure(Tally tally, IEnumerable<PlayedBlock> blocks)
    {
        var duels = new Duels(table, weights, new RepetitionSample(tally), blocks);
        if (duels.Repetitions < 2)
        {
            return null;
        }

        var pairs = table.Map(pair => Duels.Variance(pair.Wins, pair.Draws, pair.Losses))
            .PointwiseMultiply(weights.PointwisePower(2));
        var variances = (fit.Sensitivity * duels.Luck).PointwisePower(2).RowSums()
            * (duels.Repetitions / (duels.Repetitions - 1.0));
        if (duels.Games < tally.Games)
        {
            // The sample tells by what factor shared luck changes the variance. Rare results may all lie outside it.
            var (inSample, inAll) = (Alone(duels.Variances), Alone(pairs));
            variances = variances.MapIndexed(
                (player, shared) => inAll[player] * (inSample[player] > 0 ? shared / inSample[player] : 1),
                Zeros.Include);
        }

        if (fit.HasAddedDraws)
        {
            variances += Alone(fit.AddedVariances);
        }

        var drifts = Drifts(tally, pairs);
        var freedom = duels.Repetitions - 1;
        return [.. variances.Select((variance, player) =>
            new Estimate(fit.Strengths[player], Math.Sqrt(variance), freedom) { Drift = drifts[player] })];
    }

    /// <summary>The variance of each strength, if the pairs' points vary this much and independently.</summary>
    private Vector<double> Alone(Matrix<double> pairs)
    {
        var covariances = Matrix<double>.Build.DenseOfDiagonalVector(pairs.RowSums()) - pairs;
        return (fit.Sensitivity * covariances).PointwiseMultiply(fit.Sensitivity).RowSums().PointwiseMaximum(0);
    }

    /// <summary>How far each strength may be biased by the pairs whose games a sequential test ended.</summary>
    private double[] Drifts(Tally tally, Matrix<double> pairs)
    {
        var tested = tally.Pairings.Values.Where(pairing => pairing.IsTested)
            .SelectMany(pairing => table.PairsIn(pairing.Pairing))
            .Where(pair => pair.Player < pair.Opponent);
        var (drifts, sensitivities) = (new double[table.Count], fit.Sensitivity.ToColumnArrays());
        foreach (var (first, second) in tested.Distinct())
        {
            var points = PairingTally.DriftPerError * Math.Sqrt(pairs[first, second]);
            for (var player = 0; player < drifts.Length; player++)
            {
                drifts[player] += points * Math.Abs(sensitivities[first][player] - sensitivities[second][player]);
            }
        }

        return drifts;
    }
}
