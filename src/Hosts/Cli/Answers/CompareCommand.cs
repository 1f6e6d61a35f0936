using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Core.Comparisons;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Reporting.Comparing;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Answers;

/// <summary><c>distsim compare</c>.</summary>
internal static class CompareCommand
{
    private static readonly Argument<string[]> Players = new("PLAYERS")
    {
        Description = "Two players; or one, to set against each other one; or none, for every two. " +
            "With --against, a player and then any other name that it has there.",
        Arity = new ArgumentArity(0, 2),
    };

    private static readonly Option<string[]> Points = new("--points")
    {
        Description = "Compare two grid points, or every other with one. Each is a tournament's number or PATH=VALUE,…",
        HelpName = "POINT [POINT]",
        Arity = new ArgumentArity(1, 2),
        AllowMultipleArgumentsPerToken = true,
    };

    private static readonly Option<string> Against = new("--against")
    {
        Description = "Compare a player's scores with its scores in this sweep, such as an earlier version's.",
        HelpName = "SWEEP",
    };

    private static readonly Option<bool> HeadToHead = new("--head-to-head")
    {
        Description = "Count only the games in which both players took part.",
    };

    private static readonly Option<double?> Confidence =
        NumberOption.Real("--confidence", "The chance that all the intervals hold. By default 0.95.", 0.5, 0.999999);

    public static Command Create()
    {
        var command = new Command("compare", "Say whether one player, grid point or sweep scores more than another.")
        {
            JournalOption.Sweep,
            Players,
            JournalOption.Journal,
            JournalOption.Tournament,
            Points,
            HeadToHead,
            Confidence,
            Output.JsonOption,
            Against,
            PluginOption.Plugin,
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
        var (sweeps, outline) = JournalOption.OpenSweep(parsed);
        var catalog = PluginOption.Catalog(parsed);
        var sweep = new ComparedSweep(sweeps, outline, catalog, interrupted);
        var other = parsed.GetValue(Against) is { } typed
            ? new ComparedSweep(sweeps, FindOther(sweeps, outline, typed), catalog, interrupted)
            : null;
        var comparer = new SweepComparer(sweep, confidence);
        var comparisons = other is null ? Within(parsed, outline, comparer) : Across(parsed, outline, other, comparer);
        var against = (other ?? sweep).Outline;
        var text = new ComparisonText(outline, against);
        if (!parsed.GetValue(Output.JsonOption))
        {
            text.Print(comparisons, comparer.Caveats.Sentences);
            return;
        }

        Output.Json(new ComparisonsReply(
            outline.Id,
            sweep.Report.State,
            other?.Outline.Id,
            confidence,
            Correction: comparisons.Count > 1 ? "bonferroni" : null,
            comparisons.Select(each => ComparisonReply.Of(each, outline, against, text.Sentence(each))),
            comparer.Caveats.Sentences));
    }

    /// <summary>A file that is edited and run again keeps its name, so a name means the newest other sweep.</summary>
    private static SweepOutline FindOther(SweepStore sweeps, SweepOutline sweep, string typed)
    {
        if (sweeps.Find(typed) is var found && found.Key != sweep.Key)
        {
            return found;
        }

        // A damaged sweep may be the one that is meant, and an older one must not stand in for it unnoticed.
        var named = sweeps.Named(
            Accents.Compose(typed), damage => Console.Error.WriteLine($"warning: {damage.Message}"));
        return named.FindLast(other => other.Key != sweep.Key) ?? throw new InputException(
            $"--against needs another sweep, but {Spelling.Quote(typed)} is {sweep.Id} too. " +
            "'distsim status' lists the sweeps.");
    }

    private static List<Comparison> Across(
        ParseResult parsed, SweepOutline sweep, ComparedSweep other, SweepComparer comparer) =>
        parsed.GetValue(Points) is [_, ..] || parsed.GetValue(HeadToHead)
            ? throw new InputException("--against goes with neither --points nor --head-to-head.")
            : comparer.Sweeps(other, parsed.GetValue(Players) ?? [], JournalOption.ReadTournament(parsed, sweep));

    private static List<Comparison> Within(ParseResult parsed, SweepOutline sweep, SweepComparer comparer)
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
}
