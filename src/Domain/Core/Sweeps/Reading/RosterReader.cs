using System.Text.Json.Nodes;
using DistSim.Core.Bots;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.People;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>Reads <c>players</c> and <c>learners</c>, which refer to each other by name.</summary>
internal sealed class RosterReader(FileSet files, CodeSet? code, Authors authors)
{
    private static readonly Limit Players = new(100_000, "players in a sweep");
    private static readonly Limit Learners = new(1000, "learners in a sweep");

    private readonly BoundedCache<string, Model> _models = new(capacity: 256);

    public Roster Read(MappingNode sweep, GameKind game)
    {
        var playerList = sweep.Require("players", "a sweep");
        var playerEntries = Expand(playerList.AsList("players"), "strategy", game.Strategies.Select(kind => kind.Name));
        var learnerList = sweep.Find("learners") ?? new ListNode(sweep.Position, []);
        var learnerEntries = Expand(learnerList.AsList("learners"), "kind", game.Learners.Select(kind => kind.Name));
        Players.Require(playerEntries.Count, playerList.Position);
        Learners.Require(learnerEntries.Count, learnerList.Position);
        if (playerEntries.Count == 0)
        {
            throw playerList.Error("a sweep needs at least one player.");
        }

        var learnerNames = Entry.ReadNames(learnerEntries, "learner");
        var learnerKinds = learnerNames
            .Zip(learnerEntries, (name, entry) => (name, KindOf(entry, "kind", "learner", game.Learners, k => k.Name)))
            .ToDictionary();
        var normalised = new JsonArray();
        var players = Entry.ReadNames(playerEntries, "player")
            .Zip(playerEntries, (name, entry) => ReadPlayer(name, entry, game, learnerKinds, normalised))
            .ToList();
        var playerNames = new Glossary("player", players.Select(player => player.Name));
        var students = players.ToLookup(player => player.Learner, player => player.Name);
        var learners = learnerNames.Zip(learnerEntries, (name, entry) =>
        {
            var watches = entry.Find("watches") is { } listed
                ? Entry.ReadReferences(listed, "player", playerNames)
                : [.. students[name]];
            return ReadLearner(name, entry, learnerKinds[name], watches, normalised);
        }).ToList();
        return new Roster(players, playerNames, learners, learnerList, normalised);
    }

    private static List<MappingNode> Expand(IEnumerable<Node> entries, string key, IEnumerable<string> kinds)
    {
        var known = new Glossary(key, kinds);
        return [.. entries.Select(entry => Entry.Expand(entry, key, known))];
    }

    private static T KindOf<T>(MappingNode entry, string key, string noun, IEnumerable<T> kinds, Func<T, string> name)
        where T : class
    {
        if (entry.Find(key) is { } given)
        {
            return given.AsOneOf(noun, kinds, name);
        }

        // With no kind given, the name is the kind, unless the key that should hold it is misspelt.
        var named = entry.Require("name", $"this {noun}");
        if (!kinds.Any(kind => name(kind).Equals(named.AsText("a name"), StringComparison.OrdinalIgnoreCase)))
        {
            entry.Allow(key == "strategy" ? ["name", key, "command"] : ["name", key]);
        }

        return named.AsOneOf(noun, kinds, name);
    }

    private PlayerSpec ReadPlayer(
        string name, MappingNode entry, GameKind game, Dictionary<string, LearnerKind> learners, JsonArray normalised)
    {
        if (entry.Find("command") is not null)
        {
            var bot = BotReader.Read(entry, code);
            normalised.Add(new JsonArray(name, BotReader.Normalise(bot)));
            return new PlayerSpec(name, Bot.Strategy, Arguments.None) { Bot = bot };
        }

        if (entry.Find("person") is { } sitting && entry.Find("strategy") is null)
        {
            normalised.Add(new JsonArray(name, sitting.ToJson()));
            return new PlayerSpec(name, IPerson.Strategy, Arguments.None);
        }

        var strategy = KindOf(entry, "strategy", "strategy", game.Strategies, kind => kind.Name);
        string[] otherKeys = strategy.ModelKind is null ? ["name", "strategy"] : ["name", "strategy", "model"];
        var arguments = Arguments.Read(entry, $"the strategy '{strategy.Name}'", strategy.Parameters, files, otherKeys);
        var player = new PlayerSpec(name, strategy, arguments) { Plugins = authors.PluginsOf(strategy) };
        var model = entry.Find("model");
        player = model is null ? player : WithModel(player, model, learners);
        var source = player.Learner ?? model?.AsText("model");
        normalised.Add(new JsonArray(name, strategy.Name, player.Arguments.Normalised(), source));
        return player;
    }

    private PlayerSpec WithModel(PlayerSpec player, Node model, Dictionary<string, LearnerKind> learners)
    {
        var source = model.AsText("model");
        var names = new Glossary("learner", learners.Keys);
        player = names.Find(source) is not null
            ? player with { Learner = names.Read(model) }
            : player with { FileModel = ReadModelFile(model, [.. learners.Keys]) };
        var offered = player.FileModel?.Kind ?? learners[player.Learner!].ModelKind;
        return offered == player.Strategy.ModelKind
            ? player
            : throw model.Error(
                $"{player.Strategy.Name} plays from a model of kind '{player.Strategy.ModelKind}', but " +
                $"{Spelling.Quote(source)} gives {(offered is null ? "none" : $"one of kind '{offered}'")}.");
    }

    private Model ReadModelFile(Node path, List<string> learners)
    {
        TextFile file;
        try
        {
            file = files.Read(path, "model");
        }
        catch (InputException error) when (learners.Count > 0)
        {
            throw path.Error($"{Spelling.Unknown("learner", path.AsText("model"), learners)} As a file: {error.Cause}");
        }

        return _models.Get(file.Path, () => Model.Parse(file));
    }

    private LearnerSpec ReadLearner(
        string name, MappingNode entry, LearnerKind kind, List<string> watches, JsonArray normalised)
    {
        var arguments =
            Arguments.Read(entry, $"the learner '{kind.Name}'", kind.Parameters, files, "name", "kind", "watches");
        if (watches.Count == 0 && !kind.IsPrivileged)
        {
            throw entry.Error(
                $"the learner {Spelling.Quote(name)} would see nothing. Give a player 'model: {name}', or list " +
                "under 'watches' the players through whose seats it sees.");
        }

        normalised.Add(new JsonArray(name, kind.Name, arguments.Normalised(), Entry.ToJson(watches)));
        return new LearnerSpec(name, kind, arguments, watches);
    }
}
