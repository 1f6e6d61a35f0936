using System.Diagnostics;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Testing;

namespace DistSim.Benchmarks;

/// <summary>Real nodes on a private PostgreSQL server, which shares the machine with them.</summary>
internal static class ClusterBenchmark
{
    private const string Heavy =
        "{game: roshambo, players: [iocaine, {name: twin, strategy: iocaine}], repetitions: N}";

    public static void Run()
    {
        using var server = new PostgresServer();
        MeasureJournalCost(server);
        MeasureFailover(server, "a worker of three", nodes: 3, victim: 2);
        MeasureFailover(server, "the oldest of three", nodes: 3, victim: 0);
        MeasureFailover(server, "the oldest of two", nodes: 2, victim: 0);
    }

    public static void Scaling()
    {
        using var server = new PostgresServer();
        var (one, two) = (TimeOn(nodes: 1), TimeOn(nodes: 2));
        Report.Figure(
            "Two nodes against one, each pinned to a core", $"{one:F1} s / {two:F1} s = {one / two:F2}×", "1.7×");

        double TimeOn(int nodes)
        {
            using var workspace = PublishedProgram.NewWorkspace();
            var cluster = new TestCluster(workspace, server.CreateDatabase());
            for (var core = 0; core < nodes; core++)
            {
                cluster.Joined(cluster.StartNodeUnder(["taskset", "--cpu-list", $"{core}"]));
            }

            var clock = Stopwatch.StartNew();
            var sweep = cluster.Submit(workspace.Write("heavy.yaml", Heavy.Replace("N", "20000")));

            // Watching takes its time from the nodes' cores, so it keeps one connection and asks seldom.
            var sweeps = new SweepStore(Database.At(cluster.Journal));
            var key = sweeps.Find(sweep).Key;
            while (new SweepOrders(sweeps).Status(key).State == SweepState.Running)
            {
                Thread.Sleep(250);
            }

            return clock.Elapsed.TotalSeconds;
        }
    }

    private static void MeasureJournalCost(PostgresServer server)
    {
        using var workspace = PublishedProgram.NewWorkspace();
        var cluster = new TestCluster(workspace, server.CreateDatabase());
        var workload = SweepBenchmark.AxelrodWorkload(50_000);
        var (file, shared) =
            (workspace.Run(workload).Seconds, workspace.Run(workload, "--journal", cluster.Journal).Seconds);
        Report.Figure(
            "Axelrod workload, PostgreSQL against SQLite",
            $"{shared:F1} s / {file:F1} s = {shared / file:F2}×",
            "1.5×");

        var blocks = Number("SELECT count(*) FROM journal WHERE manifest = 'BlockPlayed'");
        Report.Figure("  rounds in a block", $"{55 * 50_000 * 200 / blocks:N0}");
        Report.Figure("  events for each block", $"{Number("SELECT count(*) FROM journal") / blocks:F2}");
        Report.Figure(
            "  bytes on disk for each block", $"{Number("SELECT pg_total_relation_size('journal')") / blocks:N0}");
        var sweeps = new SweepStore(cluster.Database);
        var outline = sweeps.Find("sweep");
        Report.Figure(
            "  bytes in a block's summary",
            $"{sweeps.Blocks(outline.Key, outline.GamesOf(0)).First().Event.Tally.CalculateSize():N0}");

        var small = workspace.Run(SweepBenchmark.SmallTournaments(10_000), "--journal", server.CreateDatabase());
        Report.Figure("One-block tournaments a second, on PostgreSQL", $"{10_000 / small.Seconds:N0}");

        double Number(string sql) => cluster.Database.Query(row => row.GetInt64(0), sql).Single();
    }

    /// <summary>Play has gone on once the blocks that the kill left unplayed are stored.</summary>
    private static void MeasureFailover(PostgresServer server, string who, int nodes, int victim)
    {
        using var workspace = PublishedProgram.NewWorkspace();
        var cluster = new TestCluster(workspace, server.CreateDatabase());
        var started = cluster.StartNodes(nodes);
        var sweeps = new SweepStore(Database.At(cluster.Journal));
        var sweep = sweeps.Find(cluster.Submit(workspace.Write("endless.yaml", Heavy.Replace("N", "1e9"))));
        cluster.WaitForGamesBeyond(1000);

        started[victim].Kill();
        var clock = Stopwatch.StartNew();
        var newest = sweeps.StoredGames(sweep).Last().End;

        // Past the newest block at the kill, a run of several blocks without a gap includes one of the victim's.
        Wait.Until(() => StoredWithoutGap() > newest + 400, workspace.Logs);
        Report.Figure($"Play goes on after kill -9 of {who}", $"{clock.Elapsed.TotalSeconds:F1} s", "20 s");

        long StoredWithoutGap() =>
            sweeps.StoredGames(sweep).Aggregate(0L, (end, games) => games.First == end ? games.End : end);
    }
}
