using System.Globalization;
using System.Text.RegularExpressions;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Reproducing;

/// <summary>A figure as the manual gives it.</summary>
/// <param name="Value">The number.</param>
/// <param name="Rounding">Half a unit of its last digit.</param>
/// <param name="Slack">How far a shorter run may stray, for a figure that has no margin of its own.</param>
internal sealed record Documented(double Value, double Rounding, double Slack = 0)
{
    public Documented Over(double whole) => new(Value / whole, Rounding / whole, Slack / whole);
}

/// <summary>Reads numbers out of <c>docs/papers.md</c>, which is the one place where our figures stand.</summary>
internal static partial class PapersPage
{
    private static readonly string[] Lines = File.ReadAllLines(Repository.PathTo("docs/papers.md"));

    /// <summary>The numbers of a cell, without their margins.</summary>
    /// <param name="header">How the table's first line begins, which no other table's does.</param>
    /// <param name="row">The row's first cells, without their backticks.</param>
    /// <param name="column">The column's heading, or how it begins.</param>
    public static Documented[] Cell(string header, string row, string column)
    {
        var top = Assert.Single(Lines.Index(), line => line.Item.StartsWith($"| {header}", StringComparison.Ordinal));
        var table = Lines.Skip(top.Index).TakeWhile(line => line.Length > 0).Select(Plain).ToList();
        var index = Array.FindIndex(Cells(table[0]), name => name.StartsWith(column, StringComparison.Ordinal));
        var line = table.Skip(1).First(line => line.StartsWith($"| {row} |", StringComparison.Ordinal));
        return Numbers(Cells(line)[index]);
    }

    /// <summary>The numbers that follow some words, which stand once in the page.</summary>
    public static Documented[] After(string words)
    {
        var parts = Plain(string.Join(' ', Lines)).Split(words);
        Assert.Equal(2, parts.Length);
        return Numbers(parts[1]);
    }

    private static string Plain(string text) => text.Replace("`", "").Replace('−', '-');

    private static string[] Cells(string line) => line.Split('|', StringSplitOptions.TrimEntries);

    private static Documented[] Numbers(string text) =>
    [
        .. Number().Matches(text).Select(number => new Documented(
            double.Parse(number.Groups["value"].Value, CultureInfo.InvariantCulture),
            0.5 * Math.Pow(10, -number.Groups["decimals"].Length))),
    ];

    [GeneratedRegex(@"(?<value>-?\d+(,\d{3})*(\.(?<decimals>\d+))?)( ± [\d.]+)?")]
    private static partial Regex Number();
}
