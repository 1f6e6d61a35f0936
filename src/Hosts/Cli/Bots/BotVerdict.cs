using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Play;
using DistSim.Outside;

namespace DistSim.Cli.Bots;

/// <summary>What two trials of one bot, with the same seeds in fresh processes, show about it.</summary>
internal sealed class BotVerdict(string player, BotTrial first, BotTrial second)
{
    private const int LongestLineShown = 600;

    public bool IsSound => Worse.Games.Count > 0 && Problems.Count == 0;

    /// <summary>The trial that is told: the first, unless the second went worse.</summary>
    private BotTrial Worse => field ??=
        new[] { first, second }.MaxBy(trial => (ForfeitsIn(trial).Count > 0, trial.Failures.Count > 0))!;

    private bool FailsInBoth => first.Failures.Count > 0 && second.Failures.Count > 0;

    private BotFailure? Failure =>
        Worse.Failures.OrderByDescending(failure => failure.HadOnlyEndings).FirstOrDefault();

    private List<string> Problems => (ForfeitsIn(Worse), Failure) switch
    {
        ([_, ..] forfeits, _) =>
        [
            .. forfeits.GroupBy(forfeit => forfeit.Kind).Select(kind =>
                $"It forfeited {Figures.Count(kind.Count(), "game")} ({kind.Key.Name()}): {kind.First().Reason}"),
        ],
        (_, { HadOnlyEndings: true } failure) when FailsInBoth =>
        [
            "It failed on requests that have 'end' and no 'legal', which need the answer {\"moves\": []}: " +
                failure.Reason,
        ],
        (_, { } failure) when FailsInBoth =>
        [
            "It failed in both trials, but never in a game that it played alone. Unless that was chance, it mixes " +
                $"up the games of one process, or does not answer a whole batch. The first time, {failure.Reason}",
        ],
        _ => [],
    };

    private IEnumerable<string> Warnings
    {
        get
        {
            if (IsSound && Failure is { } failure)
            {
                yield return $"it failed {Figures.Count(Worse.Failures.Count, "time")} in one trial of two. That " +
                    $"cost no game, since none failed when it was played again. The first time, {failure.Reason}";
            }

            if (IsSound && !Repeats)
            {
                yield return "it plays differently with the same seeds, so its sweeps will not repeat. Draw every " +
                    "random number from the game's 'seed', and remember nothing between games.";
            }
        }
    }

    private bool Repeats => Tapes(first).SequenceEqual(Tapes(second));

    public void Print()
    {
        var moves = $"{Figures.Count(Worse.Decisions, "move")} in {Worse.Took.TotalSeconds:0.00} s";
        Console.WriteLine($"{Output.Printable(player)}: {Figures.Count(Worse.Games.Count, "game")}, {moves}");
        if ((Failure?.Exchange ?? Worse.First) is { } exchange)
        {
            Console.WriteLine(Failure is null ? "The first exchange:" : "The exchange that failed:");
            Console.WriteLine($"  → {Shorten(exchange.Sent)}");
            Console.WriteLine($"  ← {(exchange.Answered is { } answer ? Shorten(answer) : "(nothing)")}");
        }

        Problems.ForEach(Output.Paragraph);
        if (IsSound)
        {
            Console.WriteLine("It follows the protocol, and all its moves were legal.");
            Console.Write(Repeats ? "It plays the same way again with the same seeds.\n" : "");
        }

        foreach (var warning in Warnings)
        {
            Output.Paragraph($"warning: {warning}");
        }

        Console.WriteLine();
    }

    public JsonObject ToJson() => new()
    {
        ["player"] = player,
        ["sound"] = IsSound,
        ["repeats"] = IsSound ? Repeats : null,
        ["games"] = Worse.Games.Count,
        ["moves"] = Worse.Decisions,
        ["forfeits"] = new JsonObject(Enum.GetValues<ForfeitKind>().Select(kind =>
            KeyValuePair.Create(kind.Name(), (JsonNode?)ForfeitsIn(Worse).Count(forfeit => forfeit.Kind == kind)))),
        ["problems"] = new JsonArray([.. Problems]),
        ["warnings"] = new JsonArray([.. Warnings]),
    };

    private static IEnumerable<string> Tapes(BotTrial played) =>
        played.Games.Select(game => Convert.ToHexString(game.Record.Tape));

    private static string Shorten(string line) =>
        Output.Printable(line.Length > LongestLineShown ? line[..LongestLineShown] + "…" : line);

    private List<Forfeit> ForfeitsIn(BotTrial trial) =>
    [
        .. from game in trial.Games
           from forfeit in game.Record.Forfeits
           where game.Players[forfeit.Seat] == player
           select forfeit,
    ];
}
