using DistSim.Core.Statistics;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Stopping;

/// <summary>What a <see cref="StopRule"/> knows of a pairing. One repetition is one sample.</summary>
/// <param name="Pairing">Who meets.</param>
/// <param name="Scores">For each of <see cref="Players"/>.</param>
/// <param name="Difference">The first player's score, less the mean of the other players'. 0 in self-play.</param>
internal sealed record PairingTally(Pairing Pairing, Moments[] Scores, Moments Difference)
{
    /// <summary>
    /// A sequential test stops when luck has carried the mean to one of its bounds, which biases the mean. Student's
    /// interval then covers as little as 90%. This many standard errors more restore 95%, as found by simulation.
    /// </summary>
    public const double DriftPerError = 0.3;

    public Verdict Verdict { get; init; }

    /// <summary>Whether the sequential test ended it.</summary>
    public bool IsTested => Verdict is Verdict.Ahead or Verdict.Behind or Verdict.Level;

    /// <summary>Half the width of the 95% interval for <see cref="Difference"/>.</summary>
    public double? Margin95 => MarginOf(Difference);

    /// <summary>Each once, however many seats it fills.</summary>
    public IEnumerable<string> Players => Pairing.Players.Distinct();

    public long Repetitions => Difference.Count;

    /// <param name="pairing">Who met.</param>
    /// <param name="totals">For each of <see cref="Players"/>, its total score in each repetition.</param>
    public static PairingTally Of(Pairing pairing, double[][] totals)
    {
        var scores = new Moments[totals.Length];
        var difference = default(Moments);
        for (var repetition = 0; repetition < totals[0].Length; repetition++)
        {
            var gaps = 0.0;
            for (var player = 0; player < totals.Length; player++)
            {
                scores[player] = scores[player].With(totals[player][repetition] / pairing.Rotations);
                gaps += totals[0][repetition] - totals[player][repetition];
            }

            difference = difference.With(gaps / pairing.Rotations / Math.Max(1, totals.Length - 1));
        }

        return new PairingTally(pairing, scores, difference);
    }

    public Moments ScoreOf(string player) => Players.Zip(Scores).First(entrant => entrant.First == player).Second;

    /// <summary>How far stopping may have biased one of its means.</summary>
    public double DriftOf(Moments mean) => IsTested ? DriftPerError * mean.Error : 0;

    /// <summary>Half the width of the 95% interval for one of its means.</summary>
    public double? MarginOf(Moments mean) => mean.Margin95 + DriftOf(mean);

    public PairingTally With(PairingTally later) =>
        new(Pairing, [.. Scores.Zip(later.Scores, (a, b) => a.With(b))], Difference.With(later.Difference));
}
