using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Play;
using DistSim.Outside;

namespace DistSim.Cli.Bots;

/// <summary>What two trials of one bot, with the same seeds in fresh processes, show about it.</summary>
internal sealed class BotVerdict(string player, BotTrial trial, BotTrial again)
{
    private const int LongestLineShown = 600;

    private readonly List<Forfeit> _forfeits =
    [
        .. from game in trial.Games
           from forfeit in game.Record.Forfeits
           where game.Players[forfeit.Seat] == player
           select forfeit,
    ];

    public bool IsSound => trial.Games.Count > 0 && Problems.Count == 0;

    private List<string> Problems => _forfeits.Count > 0
        ?
        [
            .. _forfeits.GroupBy(forfeit => forfeit.Kind).Select(kind =>
                $"It forfeited {Figures.Count(kind.Count(), "game")} ({kind.Key.Name()}): {kind.First().Reason}"),
        ]
        : [.. trial.Failures.Take(1).Select(AfterTheLastMove)];

    private bool Repeats => Tapes(trial).SequenceEqual(Tapes(again));

    public void Print()
    {
        var moves = $"{Figures.Count(trial.Decisions, "move")} in {trial.Took.TotalSeconds:0.00} s";
        Console.WriteLine($"{Output.Printable(player)}: {Figures.Count(trial.Games.Count, "game")}, {moves}");
        if ((trial.Fatal ?? trial.First) is { } exchange)
        {
            Console.WriteLine(trial.Fatal is null ? "The first exchange:" : "The exchange that failed:");
            Console.WriteLine($"  → {Shorten(exchange.Sent)}");
            Console.WriteLine($"  ← {(exchange.Answered is { } answer ? Shorten(answer) : "(nothing)")}");
        }

        Problems.ForEach(Output.Paragraph);
        if (IsSound)
        {
            Console.WriteLine("It follows the protocol, and all its moves were legal.");
            Console.WriteLine(Repeats
                ? "It plays the same way again with the same seeds."
                : "warning: it plays differently with the same seeds, so its sweeps will not repeat. Draw every " +
                    "random number from the game's 'seed', and remember nothing between games.");
        }

        Console.WriteLine();
    }

    public JsonObject ToJson() => new()
    {
        ["player"] = player,
        ["sound"] = IsSound,
        ["repeats"] = IsSound ? Repeats : null,
        ["games"] = trial.Games.Count,
        ["moves"] = trial.Decisions,
        ["forfeits"] = new JsonObject(Enum.GetValues<ForfeitKind>().Select(kind =>
            KeyValuePair.Create(kind.Name(), (JsonNode?)_forfeits.Count(forfeit => forfeit.Kind == kind)))),
        ["problems"] = new JsonArray([.. Problems]),
    };

    private static IEnumerable<string> Tapes(BotTrial played) =>
        played.Games.Select(game => Convert.ToHexString(game.Record.Tape));

    private static string Shorten(string line) =>
        Output.Printable(line.Length > LongestLineShown ? line[..LongestLineShown] + "…" : line);

    private string AfterTheLastMove(Exception failure) =>
        $"It failed on requests that have 'end' and no 'legal', which need the answer {{\"moves\": []}}: " +
        $"{failure.Message}{(trial.Errors.Length > 0 ? $". Its standard error ends:\n{trial.Errors}" : "")}";
}
