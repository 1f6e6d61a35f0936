using System.Globalization;
using System.Text.RegularExpressions;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Gambit;

/// <summary>Spells values as both of Gambit's formats do.</summary>
internal static partial class GambitText
{
    private const double LargestDenominator = 1e6;

    public static string Header(string format, GameTree tree) =>
        $"{format} R {Quote(tree.Title)} {List(tree.Players.Select(Label))}";

    /// <summary>Gambit refuses a label with control characters, or with spaces in a row or at either end.</summary>
    public static string Label(string text) => Quote(Blanks().Replace(text, " ").Trim());

    public static string List(IEnumerable<string> items) => $"{{ {string.Join(' ', items)} }}";

    /// <summary>Text that reads back as the same number. It is a fraction where a short one does so.</summary>
    public static string Number(double value) => Fraction(value) is (var numerator, > 1 and var denominator)
        ? string.Create(CultureInfo.InvariantCulture, $"{numerator:F0}/{denominator:F0}")
        : Decimal(value);

    public static string Decimal(double value) =>
        value.ToString("R", CultureInfo.InvariantCulture).Replace("E+", "e").Replace('E', 'e');

    /// <summary>Whole numbers whose quotient rounds to the value, or null if the denominator is not small.</summary>
    public static (double Numerator, double Denominator)? Fraction(double value)
    {
        // The denominators of the continued fraction's convergents.
        var (previous, denominator) = (0.0, 1.0);
        var rest = Math.Abs(value) % 1;
        while (denominator <= LargestDenominator)
        {
            var numerator = Math.Round(value * denominator);
            if (numerator / denominator == value)
            {
                return (numerator, denominator);
            }

            (previous, denominator) = (denominator, (Math.Floor(1 / rest) * denominator) + previous);
            rest = 1 / rest % 1;
        }

        return null;
    }

    /// <summary>Gambit takes any quote after a backslash as part of the text, so a text cannot end in one.</summary>
    private static string Quote(string text) =>
        $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}{(text.EndsWith('\\') ? "_" : "")}\"";

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Blanks();
}
