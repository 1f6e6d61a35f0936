using System.Net;
using System.Text;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Clustering;

[Collection(nameof(ClusterFixture))]
public sealed class SharingTests(ClusterFixture fixture) : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void ThreeNodes_StartedAtOnceOnAnEmptyDatabase_Share5000Tournaments()
    {
        const string Many =
            "{name: many, game: {kind: dilemma, rounds: 20}, players: [random, grudger], " +
            "grid: {seed: {from: 1, to: 5000}}}";
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        List<Child> nodes = [cluster.StartNode(), cluster.StartNode(), cluster.StartNode()];
        nodes.ForEach(node => cluster.Joined(node));

        var sweep = cluster.Submit(_workspace.Write("many.yaml", Many));
        fixture.AssertFinishesRight(cluster, sweep, Many);

        Wait.Until(() => cluster.Members().Sum(node => node.Load.Shards) > 240 + 24, _workspace.Logs);
        var status = cluster.Command("status", "--json").Json();
        Assert.InRange((int)status["sweeps"]![0]!["most_live_tournaments"]!, 3000, 3600);
        Assert.Equal(3, status["nodes"]!.AsArray().Count);
        Assert.All(status["nodes"]!.AsArray(), node => Assert.InRange((int)node!["shards"]!, 70, 110));
        Assert.All(GamesByNode(cluster, sweep, nodes: 3), games => Assert.InRange(games, 13_000, 20_000));
        Assert.Equal(2, _workspace.Logs().Split("founded the cluster").Length);
    }

    [Fact]
    public void OneTournament_MovesToANodeThatJoins_AndOffOneThatIsTerminated()
    {
        var huge = OneTournament(repetitions: 12_000);
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        var first = cluster.Joined(cluster.StartNode());
        var sweep = cluster.Submit(_workspace.Write("huge.yaml", huge));
        cluster.WaitForGamesBeyond(0);

        var second = cluster.Joined(cluster.StartNode());
        Wait.Until(() => cluster.Members().Count(node => node.Load.Games > 0) == 2, _workspace.Logs);
        Assert.Equal(SweepState.Running, cluster.State(sweep));
        first.Signal("TERM");

        Assert.Contains("left the cluster", first.Succeeds().Errors);
        fixture.AssertFinishesRight(cluster, sweep, huge);
        Assert.All(GamesByNode(cluster, sweep, nodes: 2), games => Assert.True(games > 0));
        Assert.DoesNotContain("will rejoin", second.Errors);
    }

    [Fact]
    public void Run_JoinsTheNodes_AndALearningSweepIsNotStarvedByAnEndlessOne()
    {
        const string Learning =
            """
            name: learning
            game: kuhn
            players: [{name: me, strategy: model, model: regret, exploration: 0.8}]
            learners: [regret]
            self-play: true
            repetitions: 1000
            generations: 6
            grid: {seed: [1, 2]}
            """;
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        cluster.StartNodes(1);
        var endless = cluster.Submit(_workspace.Write("endless.yaml", OneTournament(repetitions: 1_000_000_000)));
        cluster.WaitForGamesBeyond(0);

        var run =
            cluster.Command("run", _workspace.Write("learning.yaml", Learning), "--json", "--threads", "1").Json();

        Assert.Equal("cancelled", (string?)cluster.Command("cancel", endless, "--json").Json()["state"]);
        Wait.Until(
            () => cluster.Members().TrueForAll(node => node.Load is { Tournaments: 0, GamesPerSecond: 0 }),
            _workspace.Logs);
        fixture.AssertFinishesRight(cluster, (string)run["sweep"]!, Learning);
    }

    [Fact]
    public async Task Run_ExportsMetricsThroughOpenTelemetry()
    {
        using var collector = new HttpListener();
        collector.Prefixes.Add($"http://127.0.0.1:{PostgresServer.FreePort()}/");
        collector.Start();
        _workspace.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Prefixes.Single();
        _workspace.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";

        var run = _workspace.Start("run", _workspace.Write("s.yaml", "{game: dilemma, players: [random, grudger]}"));
        var export =
            await collector.GetContextAsync().WaitAsync(TimeSpan.FromMinutes(2), TestContext.Current.CancellationToken);
        using var body = new StreamReader(export.Request.InputStream, Encoding.Latin1);
        var metrics = await body.ReadToEndAsync(TestContext.Current.CancellationToken);
        export.Response.Close();

        Assert.Equal("/v1/metrics", export.Request.RawUrl);
        Assert.Contains("distsim.games", metrics);
        Assert.Contains("distsim.journal.bytes", metrics);
        Assert.Equal(0, run.ExitCode);
    }

    private static string OneTournament(int repetitions) =>
        $"{{game: {{kind: roshambo, rounds: 500}}, players: [iocaine, random], repetitions: {repetitions}}}";

    private static List<long> GamesByNode(TestCluster cluster, string sweep, int nodes)
    {
        var listed = cluster.Command("results", sweep, "--json").Json()["nodes"]!.AsArray();
        Assert.Equal(nodes, listed.Count);
        return [.. listed.Select(node => (long)node!["games"]!)];
    }
}
