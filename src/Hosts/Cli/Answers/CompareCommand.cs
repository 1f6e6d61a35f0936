using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Comparisons;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Reporting;

namespace DistSim.Cli.Answers;

/// <summary><c>distsim compare</c>.</summary>
internal static class CompareCommand
{
    private static readonly Argument<string[]> Players = new("PLAYERS")
    {
        Description = "Two players; or one, to set against each other one; or none, for every two.",
        Arity = new ArgumentArity(0, 2),
    };

    private static readonly Option<string[]> Points = new("--points")
    {
        Description = "Compare two grid points, or every other with one. Each is a tournament's number or PATH=VALUE,…",
        HelpName = "POINT [POINT]",
        Arity = new ArgumentArity(1, 2),
        AllowMultipleArgumentsPerToken = true,
    };

    private static readonly Option<bool> HeadToHead = new("--head-to-head")
    {
        Description = "Count only the games in which both players took part.",
    };

    private static readonly Option<double?> Confidence =
        NumberOption.Real("--confidence", "The chance that all the intervals hold. By default 0.95.", 0.5, 0.999999);

    public static Command Create()
    {
        var command = new Command("compare", "Say whether one player, or one grid point, scores more than another.")
        {
            JournalOption.Sweep,
            Players,
            JournalOption.Journal,
            JournalOption.Tournament,
            Points,
            HeadToHead,
            Confidence,
            Output.JsonOption,
        };
        command.SetAction((parsed, interrupted) =>
        {
            Run(parsed, interrupted);
            return Task.CompletedTask;
        });
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken interrupted)
    {
        var confidence = parsed.GetValue(Confidence) ?? 0.95;
        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        var report = new SweepReport(sweeps, sweep);
        var comparer = new SweepComparer(sweeps, report, confidence, interrupted);
        var comparisons = Compare(parsed, sweep, comparer);
        var text = new ComparisonText(sweep);
        if (!parsed.GetValue(Output.JsonOption))
        {
            text.Print(comparisons, comparer.Warnings);
            return;
        }

        Output.Json(new JsonObject
        {
            ["sweep"] = sweep.Id,
            ["state"] = report.State,
            ["confidence"] = confidence,
            ["correction"] = comparisons.Count > 1 ? "bonferroni" : null,
            ["comparisons"] = new JsonArray([.. comparisons.Select(each => ToJson(each, sweep, text.Sentence(each)))]),
            ["warnings"] = new JsonArray([.. comparer.Warnings]),
        });
    }

    private static List<Comparison> Compare(ParseResult parsed, SweepOutline sweep, SweepComparer comparer)
    {
        var players = parsed.GetValue(Players) ?? [];
        var tournament = JournalOption.ReadTournament(parsed, sweep);
        var points = Array.ConvertAll(parsed.GetValue(Points) ?? [], point => GridPoint.Find(sweep, point));
        if (players.Distinct().Count() < players.Length || points.Distinct().Count() < points.Length)
        {
            throw new InputException("a comparison needs two different players, or two different grid points.");
        }

        if (points is [])
        {
            return comparer.Players(players, tournament, parsed.GetValue(HeadToHead));
        }

        return tournament is null && !parsed.GetValue(HeadToHead)
            ? comparer.Points(players, points is [var first, _] ? first : null, baseline: points[^1])
            : throw new InputException("--points goes with neither --tournament nor --head-to-head.");
    }

    private static JsonObject ToJson(Comparison comparison, SweepOutline sweep, string sentence) => new()
    {
        ["first"] = ToJson(comparison.First, sweep),
        ["second"] = ToJson(comparison.Second, sweep),
        ["basis"] = JsonNamingPolicy.KebabCaseLower.ConvertName(comparison.Basis.ToString()),
        ["repetitions"] = comparison.Repetitions,
        ["difference"] = JsonFigures.Of(comparison.Difference.Value),
        ["standard_error"] = JsonFigures.Of(comparison.Difference.Error),
        ["interval"] = comparison is { Margin: { } margin, Difference.Value: var value }
            ? new JsonArray(JsonFigures.Of(value - margin), JsonFigures.Of(value + margin))
            : null,
        ["p_value"] = comparison.Difference.PValue,
        ["p_adjusted"] = comparison.AdjustedPValue,
        ["verdict"] = ComparisonText.Word(comparison.Finding),
        ["sentence"] = sentence,
    };

    private static JsonObject ToJson(Contender contender, SweepOutline sweep) => new()
    {
        ["player"] = contender.Player,
        ["tournament"] = contender.Tournament,
        ["parameters"] = EachTournament.Parameters(sweep, contender.Tournament),
        ["mean"] = JsonFigures.Of(contender.Mean),
    };
}
