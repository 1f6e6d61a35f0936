using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;

namespace DistSim.Core.Sweeps.Reading;

internal sealed record ReadStage(Stage Stage, JsonObject Normalised);

/// <summary>Reads a tournament's stages. A sweep that lists none is one stage.</summary>
internal sealed class StageReader(MappingNode sweep, GameKind kind, Roster roster, GameReader games, FileSet files)
{
    public const int MaxPairings = 1_000_000;
    private const int MaxStages = 1000;

    /// <summary>A stage's players count too, since each stage lists them whether or not they meet.</summary>
    private static readonly Limit Seats = new(5_000_000, "seats in the pairings of all stages");

    private readonly List<string> _playerNames = [.. roster.Players.Select(player => player.Name)];
    private readonly Dictionary<string, StrategyKind> _kinds =
        roster.Players.ToDictionary(p => p.Name, p => p.Strategy);
    private readonly string? _person = roster.Players.FirstOrDefault(player => player.IsPerson)?.Name;
    private readonly Allowance _seats = new(Seats);

    /// <inheritdoc cref="SweepReader.KeepsMirrors"/>
    public bool KeepsMirrors { get; init; }

    public List<ReadStage> ReadAll()
    {
        if (sweep.Find("stages") is not { } list)
        {
            return [Read(name: null, new MappingNode(sweep.Position, []))];
        }

        var stages = list.AsList("stages").Select(stage => stage.AsMapping("a stage")).ToList();
        return stages.Count is > 0 and <= MaxStages
            ? [.. Entry.ReadNames(stages, "stage").Zip(stages, Read)]
            : throw list.Error($"list from 1 to {MaxStages} stages.");
    }

    private ReadStage Read(string? name, MappingNode own)
    {
        var inherited = sweep.Without("players").Without("learners").Without("stages").Without("seed");
        var gameSettings = Entry.Expand(sweep.Require("game", "a sweep"), "kind");
        if (own.Find("game") is { } changes)
        {
            changes.AsMapping("a stage's game").Allow([.. kind.Parameters.Select(parameter => parameter.Name)]);
            gameSettings = Overlay(gameSettings, (MappingNode)changes);
        }

        var stage = Overlay(inherited, own);
        var settings = Arguments.Read(
            stage, "a stage", StageSettings.All, files, "name", "game", "players", "learners", "pairings");
        var ((game, allSettings, rules), normalisedGame) = games.Read(gameSettings, kind);
        var players = own.Find("players") is { } listed
            ? Entry.ReadReferences(listed, "player", roster.PlayerNames).Distinct().ToList()
            : _playerNames;
        var playerList = own.Find("players") ?? sweep.Require("players", "a sweep");
        _seats.Spend(players.Count, playerList.Position);
        var chosen = stage.Find("pairings") is { } tables ? ReadChosenTables(tables, players, game.Seats) : null;
        if (chosen is [] && !settings.Get(StageSettings.SelfPlay))
        {
            throw stage.Find("pairings")!.Error("pairings is empty, so nobody meets. List one, or leave the key out.");
        }

        var listedPairings = Pair(chosen, settings, players, game, playerList);
        var pairings = KeepsMirrors || chosen is null ? listedPairings : Pairing.WithoutMirrors(listedPairings);
        var learners = ReadLearners(own.Find("learners"));
        var keepsNotes = settings.Get(StageSettings.Notes) || learners.Exists(learner => learner.Kind.ReadsNotes);
        var repetitions = settings.Get(StageSettings.Repetitions);
        var stop = StopSettings.Read(stage, settings);

        var normalised = settings.Normalised();
        normalised["name"] = name;
        normalised["game"] = normalisedGame;
        normalised["players"] = Entry.ToJson(players);
        normalised["learners"] = Entry.ToJson(learners.Select(learner => learner.Name));
        normalised["pairings"] = chosen is null ? null : new JsonArray([.. chosen.Select(Entry.ToJson)]);
        if (pairings.Count < listedPairings.Count)
        {
            // Format 1 played the mirrors too, and a sweep with other games must have another id.
            normalised["mirrors"] = false;
        }

        var costs = new DeclaredCosts(game, _kinds, keepsNotes);
        return new ReadStage(
            new Stage
            {
                Name = name,
                Game = game,
                GameSettings = allSettings,
                Rules = rules,
                Order = new GameOrder(pairings, repetitions, costs.BandWidth(pairings, repetitions, stop), stop),
                Costs = costs,
                Generations = settings.Get(StageSettings.Generations),
                Learners = learners,
                IsTest = settings.Get(StageSettings.Test),
                HasFreshDeals = settings.Get(StageSettings.Deals) == "fresh",
                KeepsNotes = keepsNotes,
            },
            normalised);
    }

    private static MappingNode Overlay(MappingNode under, MappingNode over)
    {
        var entries = under.Entries.ToList();
        var places = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var (place, (key, _)) in entries.Index())
        {
            places.TryAdd(key.Text, place);
        }

        foreach (var (key, value) in over.Entries)
        {
            if (!places.Remove(key.Text, out var place))
            {
                entries.Add(new(key, value));
                continue;
            }

            entries[place] = (entries[place].Value, value) is (MappingNode below, MappingNode above)
                ? new(key, Overlay(below, above))
                : new(key, value);
        }

        return new MappingNode(under.Position, entries);
    }

    private List<string[]> ReadChosenTables(Node list, List<string> players, int seats)
    {
        var names = new Glossary("player", players);
        var tables = list.AsList("pairings")
            .SelectMany(table => table.AsList("a pairing") is var listed && listed.Count == seats
                ? Formats.Combinations([.. listed.Select(seat => ReadSeat(seat, names))])
                : throw table.Error($"a pairing names one player for each of the game's {seats} seats."));
        return Collect(tables, seats, list);
    }

    private static List<string> ReadSeat(Node seat, Glossary players) => seat is ListNode { Items.Count: > 0 }
        ? [.. Entry.ReadReferences(seat, "player", players).Distinct()]
        : [players.Read(seat)];

    private List<Pairing> Pair(
        List<string[]>? chosen, Arguments settings, List<string> players, Game game, Node playerList)
    {
        var isGauntlet = settings.Get(StageSettings.Format) == "gauntlet";
        var tables = chosen
            ?? (isGauntlet ? Formats.Gauntlet(players, game.Seats) : Formats.RoundRobin(players, game.Seats));
        if (settings.Get(StageSettings.SelfPlay))
        {
            tables = tables.Concat(Formats.SelfPlay(players, game.Seats));
        }

        var listed = Collect(tables, game.Seats, playerList);
        _seats.Spend((double)listed.Count * game.Seats, playerList.Position);
        return listed.Count switch
        {
            0 => throw playerList.Error(
                $"nobody meets: the game has {game.Seats} seats, and {players.Count} players are listed. " +
                "Add players, or use 'self-play: true', 'format: gauntlet' or 'pairings'."),
            _ => [.. listed.Select(table => Rotate(table, game)).Distinct()],
        };
    }

    /// <summary>A person keeps the seat that they chose.</summary>
    private Pairing Rotate(string[] table, Game game) =>
        _person is not null && table.Contains(_person) ? new Pairing(table, Rotations: 1) : Pairing.For(table, game);

    /// <summary>Stops at the limits, since a few players at a large table make countless pairings.</summary>
    private List<string[]> Collect(IEnumerable<string[]> tables, int seats, Node place)
    {
        var listed = tables.Take((int)Math.Min(MaxPairings, Seats.Most / seats) + 1).ToList();
        Seats.Require(_seats.Spent + ((double)listed.Count * seats), place.Position);
        return listed.Count <= MaxPairings
            ? listed
            : throw place.Error(
                FormattableString.Invariant($"these players make more pairings than the limit of {MaxPairings:N0}."));
    }

    private List<LearnerSpec> ReadLearners(Node? list)
    {
        var learning = list is null ? null : Entry.ReadReferences(list, "learner", roster.LearnerNames).ToHashSet();
        return [.. roster.Learners.Where(learner => learning?.Contains(learner.Name) ?? true)];
    }
}
