using DistSim.Cli.Terminal;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Core.Sweeps.Reading;
using DistSim.Journal;
using DistSim.Reporting;

namespace DistSim.Cli.Playing;

/// <summary>Takes a person's opponents from a sweep file, as they stand at the end of one tournament.</summary>
internal sealed class SweepLineup(string path, Catalog catalog)
{
    private readonly SweepPlan _sweep =
        SweepPlan.Read(SweepFile.Source(new TextFile(path, UserFile.Read(path))), catalog);

    /// <param name="names">Players of the file.</param>
    /// <param name="tournament">The point of its grid.</param>
    /// <param name="journal">Holds what its learners have learned.</param>
    public Lineup Of(IReadOnlyList<string> names, int tournament, Database journal)
    {
        var file = SettingsAt(tournament);
        var plan = _sweep.Tournament(tournament);
        var players = plan.Players.Values
            .Zip(file.Require("players", "a sweep").AsList("players"), (spec, entry) => (Spec: spec, Entry: entry))
            .ToList();
        if (names.Count == 0)
        {
            throw new InputException(
                $"name the player of {path} to meet, such as {Spelling.Quote(players[0].Spec.Name)}.");
        }

        var known = new Glossary("player", plan.Players.Keys);
        var chosen = names
            .Select(name => players[known.Find(name) ?? throw new InputException($"{path}: {known.Unknown(name)}")])
            .ToList();
        var rules = plan.Stages[^1].Rules;
        var plugins = file.Find("plugins")?.AsList("plugins").Select(plugin => plugin.AsText("a plug-in")) ?? [];
        return new Lineup(chosen.ConvertAll(player => WithModelFile(player.Entry, player.Spec.Learner)), [.. plugins])
        {
            Game = YamlReader.Read(rules.Settings, path).AsMapping("the game")
                .With(Lineup.Text("kind"), Lineup.Text(rules.Kind)),
            Folder = Path.GetDirectoryName(path) ?? "",
            Models = chosen.Select(player => player.Spec.Learner).OfType<string>().Distinct()
                .ToDictionary(ModelFile, learner => NewestModel(learner, tournament, journal)),
        };
    }

    private static string ModelFile(string learner) => $"{learner}.learned.json";

    private static Node WithModelFile(Node entry, string? learner) => learner is null
        ? entry
        : entry.AsMapping("a player").With(Lineup.Text("model"), Lineup.Text(ModelFile(learner)));

    private MappingNode SettingsAt(int tournament)
    {
        var file = YamlReader.Read(_sweep.Source.File.Text, path).AsMapping("a sweep");
        var grid = new Grid(file.Find("grid"));
        return tournament < grid.Count
            ? grid.Apply(file, GridAxis.Point(grid.Axes, tournament))
            : throw new InputException($"{path} has the tournaments 0 to {grid.Count - 1}, and not {tournament}.");
    }

    private string NewestModel(string learner, int tournament, Database journal)
    {
        var published = journal.Exists ? PublishedModel.All(new SweepStore(journal), _sweep.Outline.Key) : [];
        return published.LastOrDefault(model => (model.Tournament, model.Learner) == (tournament, learner))?.Text
            ?? throw new InputException(
                $"{journal.Name} holds no model that {Spelling.Quote(learner)} has learned in {_sweep.Outline.Id}. " +
                $"Train it first with: distsim run {Shell.Quote(path)}");
    }
}
