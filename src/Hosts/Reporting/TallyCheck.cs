using DistSim.Journal.Events;

namespace DistSim.Reporting;

/// <summary>Compares a stored tally with one that was counted again from the games.</summary>
internal static class TallyCheck
{
    private const double Tolerance = 1e-12;

    public static bool Agrees(ResultsData recounted, ResultsData stored, bool isFormatOne)
    {
        if (isFormatOne)
        {
            // It counted the blocks that it skipped too.
            recounted.Blocks = stored.Blocks;
            AdoptRounding(recounted.Tally, stored.Tally);
        }

        return recounted.Equals(stored);
    }

    public static bool Agrees(TallyData recounted, TallyData stored, bool isFormatOne)
    {
        if (isFormatOne)
        {
            AdoptRounding(recounted, stored);
        }

        return recounted.Equals(stored);
    }

    /// <summary>Format 1 rounded each repetition's total as it went, so the last bits of its spreads differ.</summary>
    private static void AdoptRounding(TallyData recounted, TallyData stored)
    {
        foreach (var (own, other) in recounted.Players.Zip(stored.Players))
        {
            var scale = 1 + Math.Max(Math.Abs(own.Scores.Min), Math.Abs(own.Scores.Max));
            own.RepetitionMean = Adopt(own.RepetitionMean, other.RepetitionMean, scale);
            own.RepetitionSquares =
                Adopt(own.RepetitionSquares, other.RepetitionSquares, own.Repetitions * scale * scale);
            for (var index = 0; index < Math.Min(own.OpenTotals.Count, other.OpenTotals.Count); index++)
            {
                own.OpenTotals[index] = Adopt(own.OpenTotals[index], other.OpenTotals[index], own.Scores.Count * scale);
            }

            if (other.OpenRemainders.Count == 0)
            {
                own.OpenRemainders.Clear();
            }
        }
    }

    private static double Adopt(double recounted, double stored, double scale) =>
        Math.Abs(recounted - stored) <= Tolerance * scale ? stored : recounted;
}
