using System.CommandLine;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Reporting;

namespace DistSim.Cli.Reading;

/// <summary><c>distsim journal</c>.</summary>
internal static class JournalCommand
{
    private static readonly Option<string> Player = new("--player") { Description = "Only events with this player." };

    private static readonly Option<string[]> Type = new("--type")
    {
        Description = "Only events of this type. It may be repeated.",
    };

    private static readonly Option<bool> Games = new("--games")
    {
        Description = $"Follow each block with a {EventLines.GamePlayed} line for each game; in JSON, with every move.",
    };

    private static readonly Option<bool> Follow = new("--follow")
    {
        Description = "Go on printing events until the sweep stops.",
    };

    public static Command Create()
    {
        var command = new Command("journal", "Print a sweep's events, one a line, in the order of writing.")
        {
            JournalOption.Sweep,
            JournalOption.Journal,
            PluginOption.Plugin,
            JournalOption.Tournament,
            Player,
            Type,
            Games,
            Follow,
            Output.JsonOption,
        };
        command.SetAction((parsed, interrupted) =>
        {
            Print(parsed, interrupted);
            return Task.CompletedTask;
        });
        return command;
    }

    private static void Print(ParseResult parsed, CancellationToken interrupted)
    {
        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        var plans = sweeps.Plans(sweep, PluginOption.Catalog(parsed));
        var types = (parsed.GetValue(Type) ?? []).Select(ReadType).ToHashSet();
        var filter = new EventFilter(
            JournalOption.ReadTournament(parsed, sweep),
            ReadPlayer(parsed.GetValue(Player), new(() => sweeps.Plan(sweep, PluginOption.Catalog(parsed)))),
            types,
            WithGames: parsed.GetValue(Games) || types.Contains(EventLines.GamePlayed));
        var lines = new EventLines(sweeps.Events, sweep, plans, filter);
        var asJson = parsed.GetValue(Output.JsonOption);

        using var output = Output.Buffered();
        var feed = new EventFeed(sweeps, sweep.Key);
        var headers = parsed.GetValue(Follow) ? feed.Follow(output.Flush, interrupted) : feed.Stored();
        foreach (var line in headers.SelectMany(header => lines.For(header, withMoves: asJson)))
        {
            interrupted.ThrowIfCancellationRequested();
            output.WriteLine(asJson ? JsonText.Compact(line) : Readable(line));
        }
    }

    private static string ReadType(string typed)
    {
        var plain = typed.Replace("-", "").Replace("_", "");
        return EventLines.Types.FirstOrDefault(type => type.Equals(plain, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(Spelling.Unknown("event type", typed, EventLines.Types));
    }

    private static string? ReadPlayer(string? typed, Lazy<SweepPlan> plan)
    {
        if (typed is null)
        {
            return null;
        }

        var players = Enumerable.Range(0, plan.Value.Outline.Tournaments)
            .SelectMany(tournament => plan.Value.Tournament(tournament).Players.Keys);
        return players.Contains(typed)
            ? typed
            : throw new InputException(Spelling.Unknown("player", typed, players.Distinct()));
    }

    private static string Readable(JsonObject line)
    {
        const int Longest = 100;
        var fields = line
            .Where(field => field.Key is not ("time" or "type" or "stream" or "sequence") && field.Value is not null)
            .Select(field => $"{field.Key}={JsonText.Compact(field.Value)}")
            .Select(field => field.Length <= Longest ? field : field[..Longest] + "…");
        return $"{line["time"]}  {line["type"],-18}  {string.Join(' ', fields)}".TrimEnd();
    }
}
