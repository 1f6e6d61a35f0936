using DistSim.Cli.Terminal;
using DistSim.Core.Comparisons;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;

namespace DistSim.Cli.Answers;

/// <summary>Puts a few comparisons in plain sentences, and many in a table.</summary>
/// <param name="sweep">That of each comparison's first side.</param>
/// <param name="against">That of each second side, which may be the same.</param>
internal sealed class ComparisonText(SweepOutline sweep, SweepOutline against)
{
    private const int MostSentences = 3;
    private const int MostRows = 500;

    private bool IsOfSweeps => sweep.Key != against.Key;

    public void Print(List<Comparison> comparisons, IEnumerable<string> warnings)
    {
        if (comparisons.Count <= MostSentences)
        {
            comparisons.ForEach(comparison => Console.WriteLine(Sentence(comparison)));
        }
        else
        {
            PrintTable(comparisons);
        }

        if (comparisons.Count > 1)
        {
            PrintSummary(comparisons);
        }

        foreach (var warning in warnings)
        {
            Console.WriteLine(warning);
        }
    }

    public string Sentence(Comparison comparison)
    {
        var (first, second, value) = (comparison.First, comparison.Second, comparison.Difference.Value);
        var (verb, negated) = IsOfItself(comparison) ? ("does", "does not do") : ("is", "is not");
        var (subject, rival) = IsOfSweeps ? ($"{first.Player} in {sweep.Id}", InOtherSweep(comparison))
            : IsOfItself(comparison) ? (first.Player, $"with {Point(second)}")
            : (first.Player, second.Player);
        var claim = comparison.Finding switch
        {
            Finding.Unclear => $"{negated} clearly better or worse",
            var finding => $"{verb} {finding.Name()}",
        };
        var decimals = Decimals(comparison);
        var size = Figures.Fixed(Math.Abs(value), decimals);
        var gap = value == 0 ? "the same" : $"{size} {(value > 0 ? "more" : "less")} a game";
        var repetitions = Figures.Count(comparison.Repetitions, "repetition");
        var evidence = comparison.Margin switch
        {
            null => "but one repetition gives no interval",
            0 => $"in every one of {repetitions}",
            _ => $"with a {Level(comparison)} interval of {Interval(comparison, decimals)} for the difference, " +
                $"from {repetitions}",
        };
        var place = sweep.Axes.Count > 0 ? $"With {Point(first)}, " : "";
        return $"{place}{subject} {claim} than {rival}: {Games(comparison.Basis)} it scores {gap}, {evidence}.";
    }

    /// <summary>Whether a player is set against its own scores elsewhere.</summary>
    private static bool IsOfItself(Comparison comparison) => comparison.First.Player == comparison.Second.Player;

    private static void PrintSummary(List<Comparison> comparisons)
    {
        var subject = comparisons.Exists(each => each.First.Player != comparisons[0].First.Player)
            ? "the first-named player"
            : comparisons[0].First.Player;
        Console.WriteLine(
            $"Of {Figures.Count(comparisons.Count)} comparisons, {subject} is clearly better in " +
            $"{Count(Finding.Better)} and clearly worse in {Count(Finding.Worse)}. The intervals are widened so that " +
            $"all hold together with {Level(comparisons[0])} confidence.");

        string Count(Finding finding) => Figures.Count(comparisons.Count(each => each.Finding == finding));
    }

    private void PrintTable(List<Comparison> comparisons)
    {
        var isOfPoints = !IsOfSweeps && IsOfItself(comparisons[0]);
        if (isOfPoints)
        {
            Console.WriteLine($"Each score is set against the same player's with {Point(comparisons[0].Second)}.");
        }
        else if (IsOfSweeps)
        {
            Console.WriteLine($"Each score in {sweep.Id} is set against that in {against.Id}.");
        }

        var decimals = comparisons.Select(Decimals).Order().ElementAt(comparisons.Count / 2);
        Column[] columns =
        [
            new("with", each => Point(each.First), IsShown: sweep.Axes.Count > 0),
            new("player", each => each.First.Player),
            new("against", each => each.Second.Player, IsShown: !IsOfItself(comparisons[0])),
            new("there with", OtherPoint, IsShown: IsOfSweeps && OtherPoint(comparisons[0]) != ""),
            new("games", each => Games(each.Basis), IsShown: !isOfPoints),
            new(">difference", each => Figures.Fixed(each.Difference.Value, decimals)),
            new(">interval", each => Interval(each, decimals)),
            new(">p", each => Chance(each.AdjustedPValue)),
            new("verdict", each => each.Finding.Name()),
        ];
        columns = Array.FindAll(columns, column => column.IsShown);
        Output.Table(
            Array.ConvertAll(columns, column => column.Heading),
            comparisons.Take(MostRows).Select(each => Array.ConvertAll(columns, column => column.Cell(each))));
        if (comparisons.Count > MostRows)
        {
            Console.WriteLine($"--json also has the other {Figures.Count(comparisons.Count - MostRows)}.");
        }
    }

    private string InOtherSweep(Comparison comparison) =>
        (IsOfItself(comparison) ? "" : $"{comparison.Second.Player} ") + $"in {against.Id}" +
        (OtherPoint(comparison) is [_, ..] point ? $" with {point}" : "");

    /// <summary>The second side's values on the paths that only the other sweep's grid varies.</summary>
    private string OtherPoint(Comparison comparison) => Output.Printable(string.Join(
        ", ",
        against.Point(comparison.Second.Tournament)
            .ExceptBy(sweep.Axes.Select(axis => axis.Path), value => value.Path)
            .Select(value => $"{value.Path} = {value.Text}")));

    private string Point(Contender contender) => Output.Printable(sweep.Describe(contender.Tournament));

    private static string Games(Basis basis) => basis switch
    {
        Basis.HeadToHead => "head to head",
        Basis.SharedOpponents => "against shared opponents",
        _ => "overall",
    };

    private static int Decimals(Comparison comparison) =>
        Figures.DecimalsFor(comparison.Margin is > 0 and var margin ? margin : Math.Abs(comparison.Difference.Value));

    private static string Interval(Comparison comparison, int decimals) =>
        comparison is { Margin: { } margin, Difference.Value: var value }
            ? $"{Figures.Fixed(value - margin, decimals)} to {Figures.Fixed(value + margin, decimals)}"
            : "n/a";

    private static string Chance(double? p) => p switch
    {
        null => "n/a",
        < 0.001 => "<0.001",
        _ => Figures.Fixed(p.Value, 3),
    };

    private static string Level(Comparison comparison) => $"{Figures.Short(100 * comparison.Confidence)}%";

    private sealed record Column(string Heading, Func<Comparison, string> Cell, bool IsShown = true);
}
