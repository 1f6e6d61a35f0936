using System.Globalization;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Gambit;

/// <summary>Spells values as both of Gambit's formats do.</summary>
internal static class GambitText
{
    private const double LargestDenominator = 1e6;

    public static string Header(string format, GameTree tree) =>
        $"{format} R {Quote(tree.Title)} {List(tree.Players.Select(Quote))}";

    public static string Quote(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public static string List(IEnumerable<string> items) => $"{{ {string.Join(' ', items)} }}";

    /// <summary>
    /// Text that reads back as the same number: a fraction where a short one does, because Gambit computes exactly
    /// and wants three thirds to sum to 1.
    /// </summary>
    public static string Number(double value)
    {
        // The denominators of the continued fraction's convergents.
        var (previous, denominator) = (0.0, 1.0);
        var rest = Math.Abs(value) % 1;
        while (rest > 0)
        {
            (previous, denominator) = (denominator, (Math.Floor(1 / rest) * denominator) + previous);
            var numerator = Math.Round(value * denominator);
            if (denominator <= LargestDenominator && numerator / denominator == value)
            {
                return string.Create(CultureInfo.InvariantCulture, $"{numerator:F0}/{denominator:F0}");
            }

            rest = denominator < LargestDenominator ? 1 / rest % 1 : 0;
        }

        return value.ToString("R", CultureInfo.InvariantCulture).Replace("E+", "e").Replace('E', 'e');
    }
}
