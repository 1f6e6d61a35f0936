using DistSim.EndToEnd.Tests.Clustering;
using DistSim.Journal;
using DistSim.Testing;
using static DistSim.EndToEnd.Tests.Outside.BotWorkspace;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>Users' code on the nodes of a cluster.</summary>
[Collection(nameof(ClusterFixture))]
public sealed class NodeTests : IDisposable
{
    private const string Plugin = "FaultyPlugin.dll";

    private readonly Workspace _workspace = Create();
    private readonly TestCluster _cluster;

    public NodeTests(ClusterFixture fixture)
    {
        _cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        File.Copy(Path.Combine(AppContext.BaseDirectory, Plugin), _workspace.PathTo(Plugin));
    }

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void StuckPluginsAndWaitingBots_HoldUpNoOtherSweep()
    {
        var node = _cluster.StartNodes(1, "--plugin", Plugin, "--allow-commands")[0];
        var bot = Awkward("mine", "bare", "fails: hangs, one_in: 1", "timeout: 10m");
        var waiting = Submit("waiting", $"game: dilemma, players: [{bot}, cooperator]");
        var cancelled = Submit("cancelled", "game: dilemma, players: [spinner, defector], plugin-timeout: 10m");
        Wait.Until(() => node.Errors.Contains("spinning"), _workspace.Logs);
        _cluster.Command("cancel", cancelled).Succeeds();
        (string Players, string Culprit)[] stuck =
        [
            ("dilemma, players: [spinner, cooperator]", "the strategy spinner"),
            ("dilemma, players: [sleeper, cooperator]", "the strategy sleeper"),
            ("endless, players: [idler, {name: b, strategy: idler}]", "a plug-in's game"),
        ];

        var failing = stuck.Select((each, index) => Submit($"s{index}", $"game: {each.Players}, plugin-timeout: 1s"));
        string[] sweeps = [.. failing, Submit("sound", "game: dilemma, players: [diver, cooperator, defector]")];

        Array.ForEach(sweeps, _cluster.WaitForEnd);
        Assert.All(stuck, (each, index) => Assert.Matches($"{each.Culprit}.* did not return", Failure(sweeps[index])));
        Assert.Equal((SweepState.Finished, SweepState.Running), (_cluster.State(sweeps[^1]), _cluster.State(waiting)));
    }

    [Fact]
    public void FailingBots_GiveOneMachinesDigest_AndAnOverflowingPlugin_LeavesOneNodeOfThree()
    {
        var nodes = _cluster.StartNodes(3, "--plugin", Plugin, "--allow-commands");
        var throws = Awkward("throws", "helper", "fails: throws, one_in: 40, during: outage");
        var exits = Awkward("exits", "bare", "fails: exits, one_in: 40");
        _workspace.Write("outage", "");
        var bots = Submit("bots", $"game: kuhn, players: [{throws}, {exits}, random], repetitions: 40");
        AssertGivesOneMachinesDigest("first.db");
        File.Delete(_workspace.PathTo("outage"));
        _cluster.Command("run", "bots.yaml", "--detach", "--retry-forfeits").Succeeds();
        AssertGivesOneMachinesDigest("second.db");

        var diving = Submit(
            "diving",
            "game: dilemma, players: [{name: diver, depth: 1}, cooperator, defector], " +
            "grid: {players.diver.depth: [1, 1e9], seed: [1, 2, 3, 4, 5, 6]}");

        Wait.Until(
            () => _cluster.State(diving) != SweepState.Running || nodes.TrueForAll(node => node.HasExited),
            () => "the sweep or every node to end");
        Assert.Contains(nodes, node => !node.HasExited);
        Assert.Contains("overflowing its stack", Failure(diving));

        void AssertGivesOneMachinesDigest(string journal)
        {
            var alone = _workspace.Start("run", "bots.yaml", "--json", "--journal", journal).Json();
            _cluster.WaitForEnd(bots);
            Assert.NotEqual(0, alone.Forfeits());
            var verified = _cluster.Command("verify", bots, "--json", "--plugin", Plugin).Json();
            Assert.Equal(alone.Digest(), verified.Digest());
        }
    }

    private string Submit(string name, string settings) =>
        _cluster.Submit(_workspace.Write($"{name}.yaml", $"{{plugins: [{Plugin}], {settings}}}"));

    private string? Failure(string sweep)
    {
        var sweeps = new SweepStore(_cluster.Database);
        return new SweepOrders(sweeps).Status(sweeps.Find(sweep).Key).Failure;
    }
}
