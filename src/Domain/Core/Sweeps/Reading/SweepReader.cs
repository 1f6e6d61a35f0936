using System.Globalization;
using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>A tournament's plan, with its settings in a standard form from which the sweep's id is taken.</summary>
/// <param name="Check">Has the roster checked, which prepares every strategy.</param>
internal sealed record ReadTournament(TournamentPlan Plan, GameKind Kind, JsonObject Normalised, Func<double> Check);

/// <summary>Reads a sweep file, one point of its grid at a time.</summary>
internal sealed class SweepReader
{
    private static readonly string[] Keys =
        ["seed", "game", "players", "learners", "stages", "pairings", .. StageSettings.All.Select(p => p.Name)];

    private readonly MappingNode _sweep;
    private readonly FileSet _files;
    private readonly GameReader _games;
    private readonly RosterReader _rosters;

    public SweepReader(SweepSource source, Catalog catalog)
    {
        _files = source.Files;
        var sweep = Parse(source.File);
        sweep.Allow([.. Keys, "name", "grid", "plugins", "plugin-timeout"]);
        (Catalog, Plugins) = PluginReader.Read(sweep.Find("plugins"), source.Code, catalog);
        var authors = new Authors(catalog, Plugins);
        _games = new GameReader(source.Files, authors);
        _rosters = new RosterReader(source.Files, source.Code, authors);
        Name = NameOf(sweep, source.File.Path);
        PluginTimeout = Durations.Read(sweep.Find("plugin-timeout"), "plugin-timeout", 0.1) ?? TimeSpan.FromMinutes(1);
        Grid = new Grid(sweep.Find("grid"));
        _sweep = sweep.Without("name").Without("grid").Without("plugins").Without("plugin-timeout");
        if (source.Seed is { } seed)
        {
            var value = new ScalarNode(sweep.Position, seed.ToString(CultureInfo.InvariantCulture));
            _sweep = Grid.Find("seed") is { } varied
                ? throw varied.Error("the grid varies the seed, so --seed cannot set it.")
                : _sweep.With(new ScalarNode(sweep.Position, "seed"), value);
        }
    }

    public string Name { get; }

    public Grid Grid { get; }

    /// <summary>The program's, with what this sweep's plug-ins add.</summary>
    public Catalog Catalog { get; }

    public IReadOnlyList<CodeFile> Plugins { get; }

    /// <summary>The time that a plug-in has for one move.</summary>
    public TimeSpan PluginTimeout { get; }

    /// <summary>Whether a pairing that is a rotation of an earlier one is played too, as in format 1.</summary>
    public bool KeepsMirrors { get; init; }

    public static string NameOf(TextFile file) => NameOf(Parse(file), file.Path);

    public ReadTournament Read(int tournament)
    {
        var point = GridAxis.Point(Grid.Axes, tournament);
        var sweep = Grid.Apply(_sweep, point).Allow(Keys);
        var seed = sweep.Find("seed")?.AsInteger("seed", long.MinValue, long.MaxValue) ?? 0;
        var game = Entry.Expand(sweep.Require("game", "a sweep"), "kind");
        var kind = game.Require("kind", "the game").AsOneOf("game", Catalog.Games, known => known.Name);
        var roster = _rosters.Read(sweep, kind);
        var stages = new StageReader(sweep, kind, roster, _games, _files) { KeepsMirrors = KeepsMirrors }.ReadAll();
        var plan = new TournamentPlan
        {
            Index = tournament,
            Seed = seed,
            Point = string.Join(',', point.Select(Normalise).Order(StringComparer.Ordinal)),
            Players = roster.Players.ToDictionary(player => player.Name),
            Learners = roster.Learners,
            Stages = stages.ConvertAll(stage => stage.Stage),
        };
        var playerList = sweep.Require("players", "a sweep").Position;
        var normalised = new JsonObject
        {
            ["seed"] = seed,
            ["roster"] = roster.Normalised,
            ["stages"] = new JsonArray([.. stages.Select(stage => stage.Normalised)]),
        };
        return new ReadTournament(plan, kind, normalised, () => roster.Check(plan, playerList));
    }

    private static string Normalise(GridValue value) => $"{value.Path.ToLowerInvariant()}={value.Json}";

    private static MappingNode Parse(TextFile file) => YamlReader.Read(file.Text, file.Path).AsMapping("a sweep");

    private static string NameOf(MappingNode sweep, string path) =>
        Entry.ReadName(sweep.Find("name") ?? new ScalarNode(sweep.Position, FileName.Stem(path)));
}
