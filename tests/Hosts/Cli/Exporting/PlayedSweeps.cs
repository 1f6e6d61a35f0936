using System.Text;
using System.Text.Json.Nodes;
using DistSim.Actors.Sweeps;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Journal.Sqlite;
using DistSim.Reporting;
using DistSim.Reporting.Exports;
using DistSim.Testing;

[assembly: AssemblyFixture(typeof(DistSim.Cli.Tests.Exporting.PlayedSweeps))]

namespace DistSim.Cli.Tests.Exporting;

/// <summary>A journal with a few small sweeps, which tests read in this process or copy for the program.</summary>
public sealed class PlayedSweeps : IDisposable
{
    private static readonly string[] Sweeps =
    [
        """
        name: noisy
        game: {kind: dilemma, rounds: 5}
        players:
          - {name: '=1+1', strategy: random}
          - {name: 'a,"b" é', strategy: grudger}
          - {name: 1.10, strategy: defector}
        self-play: true
        stages: [{name: first, repetitions: 3}, {name: second, repetitions: 20}]
        grid: {game.noise: [0, 0.25], seed: [-1, 2]}
        """,
        """
        name: cities
        game: {kind: machiavelli, seats: 4}
        players: [citadels-bot, random-bot]
        format: gauntlet
        self-play: true
        repetitions: 3
        """,
        """
        name: stopping
        game: {kind: dilemma, rounds: 5}
        players: [defector, cooperator, random, {name: coin, strategy: random}]
        self-play: true
        repetitions: 300
        stop: {margin: 0.5}
        """,
        "{name: poker, game: kuhn, players: [random], self-play: true, grid: {game: [kuhn, leduc]}}",
    ];

    private readonly Workspace _workspace = new();
    private readonly Lazy<SweepStore> _store;

    public PlayedSweeps() => _store = new(() => PlayAsync().GetAwaiter().GetResult());

    internal SweepStore Store => _store.Value;

    public void Dispose() => _workspace.Dispose();

    /// <summary>A folder with a copy of the journal, under the usual name.</summary>
    internal Workspace NewWorkspace()
    {
        var workspace = new Workspace();
        Store.Events.Database.Execute("VACUUM INTO @p0", workspace.PathTo("distsim.db"));
        return workspace;
    }

    internal string Export(string name, string table, string format)
    {
        var sweep = Store.Find(name);
        var plan = Store.Plans(sweep, BuiltIn.Catalog);
        var source =
            new ExportSource(Store, new SweepReport(Store, sweep), (block, game) => GameStory.Tell(plan, block, game));
        using var bytes = new MemoryStream();
        FileFormat.Named(format).WriteAsync(TableKind.Named(table).Read(source), bytes, default).Wait();
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    internal List<JsonNode> Rows(string name, string table) =>
    [
        .. Export(name, table, "jsonl").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!),
    ];

    private async Task<SweepStore> PlayAsync()
    {
        var database = new SqliteDatabase(_workspace.PathTo("distsim.db"));
        foreach (var yaml in Sweeps)
        {
            using var run = new SweepRun(database, InMemorySweep.Plan(yaml), TestNode.Options());
            await run.PlayAsync(_ => { }, default).ConfigureAwait(false);
        }

        return new SweepStore(database);
    }
}
