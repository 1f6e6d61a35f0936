using System.CommandLine;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Populations;
using DistSim.Reporting;

namespace DistSim.Cli.Answers;

/// <summary><c>distsim population</c>.</summary>
internal static class PopulationCommand
{
    private const int MostInTable = 12;

    private static readonly Option<string[]> Start = new("--start")
    {
        Description = "A player's first share. It may be repeated, and the others have equal parts of the rest.",
        HelpName = "PLAYER=SHARE",
    };

    private static readonly Option<double?> Time = NumberOption.Real(
        "--time", "How long the replicator runs, with the payoffs' range counting as 1. By default 1000.", 0.001, 1e6);

    private static readonly Option<int?> Size =
        NumberOption.Whole<int>("--size", "The members of the Moran population. By default 100.", 2, 100_000);

    private static readonly Option<double?> Selection = NumberOption.Real(
        "--selection", "W in the Moran fitness exp(W × payoff). By default, 1 over the range of the payoffs.", 0, 1e9);

    private static readonly Option<bool> Linear = new("--linear")
    {
        Description = "Take the Moran fitness as 1 - W + W × payoff, where W is 1 by default.",
    };

    public static Command Create()
    {
        var command = new Command("population", "Evolve a population of a sweep's players, from their payoffs.")
        {
            JournalOption.Sweep,
            JournalOption.Journal,
            JournalOption.Tournament,
            Start,
            Time,
            Size,
            Selection,
            Linear,
            Output.JsonOption,
        };
        command.SetAction((parsed, interrupted) =>
        {
            var settings = ReadSettings(parsed);
            EachTournament.Print(
                parsed, (_, tournament) => new Population(tournament.Last, settings), ToJson, Print, interrupted);
            return Task.CompletedTask;
        });
        return command;
    }

    private static PopulationSettings ReadSettings(ParseResult parsed)
    {
        var start = new Dictionary<string, double>();
        foreach (var entry in parsed.GetValue(Start) ?? [])
        {
            var equals = entry.LastIndexOf('=');
            var share = new ScalarNode(new Position(Start.Name), entry[(equals + 1)..]);
            if (equals < 1 || !share.TryNumber(out var number) || number < 0 || !start.TryAdd(entry[..equals], number))
            {
                throw new InputException(
                    $"--start takes each player once, as in defector=0.1, and not {Spelling.Quote(entry)}.");
            }
        }

        return new PopulationSettings(
            start,
            parsed.GetValue(Time) ?? 1000,
            parsed.GetValue(Size) ?? 100,
            parsed.GetValue(Selection),
            parsed.GetValue(Linear));
    }

    private static JsonObject ToJson(Population population)
    {
        var (replicator, moran) = (population.Replicator, population.Moran);
        var path = replicator.Path.Select((shares, sample) =>
            new JsonObject { ["time"] = replicator.Time * sample / Replicator.Samples, ["shares"] = ByPlayer(shares) });
        var fixations = population.Players.Select((mutant, row) =>
            KeyValuePair.Create(mutant, (JsonNode?)ByPlayer(population.Fixations.Row(row))));
        return new JsonObject
        {
            ["replicator"] = new JsonObject
            {
                ["end"] = ByPlayer(replicator.Path[^1]),
                ["average"] = ByPlayer(replicator.Average),
                ["path"] = new JsonArray([.. path]),
            },
            ["moran"] = new JsonObject
            {
                ["size"] = moran.Size,
                ["selection"] = moran.Selection,
                ["fitness"] = moran.IsLinear ? "linear" : "exponential",
                ["abundance"] = ByPlayer(population.Abundance),
                ["fixation"] = new JsonObject(fixations),
            },
        };

        JsonObject ByPlayer(IEnumerable<double> figures) =>
            new(population.Players.Zip(figures, (name, figure) => KeyValuePair.Create(name, JsonFigures.Of(figure))));
    }

    private static void Print(Population population)
    {
        var (replicator, moran) = (population.Replicator, population.Moran);
        var order = Enumerable.Range(0, population.Players.Count)
            .OrderByDescending(player => replicator.Average[player])
            .ToList();
        Output.Table(
            [">#", "player", ">replicator start", ">end", ">average", ">Moran abundance"],
            order.Select((player, rank) => (string[])
            [
                $"{rank + 1}",
                population.Players[player],
                Figures.Fixed(replicator.Path[0][player], 3),
                Figures.Fixed(replicator.Path[^1][player], 3),
                Figures.Fixed(replicator.Average[player], 3),
                Figures.Fixed(population.Abundance[player], 3),
            ]));
        if (order.Count > MostInTable)
        {
            Console.WriteLine("--json also has the chance that each player takes over from each other one.");
            return;
        }

        var decimals = Figures.DecimalsFor(0.1 / moran.Size);
        Console.WriteLine(
            $"\nThe chance that one mutant takes over a population of {Figures.Count(moran.Size)}, with selection " +
            $"{Figures.Short(moran.Selection)}. Luck alone gives {Figures.Short(1.0 / moran.Size)}.");
        Output.Table(
            [">#", "mutant", .. order.Select((_, rank) => $">among {rank + 1}")],
            order.Select((mutant, rank) => (string[])
            [
                $"{rank + 1}",
                population.Players[mutant],
                .. order.Select(resident =>
                    resident == mutant ? "" : Figures.Fixed(population.Fixations[mutant, resident], decimals)),
            ]));
    }
}
