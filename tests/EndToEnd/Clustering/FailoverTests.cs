using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Clustering;

[Collection(nameof(ClusterFixture))]
public sealed class FailoverTests(ClusterFixture fixture) : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void Sweep_SurvivesKillingAWorker_ThenTheOldestOfTheLastTwo()
    {
        var cluster = NewCluster();
        var nodes = cluster.StartNodes(3);
        var sweep = Begin(cluster);

        Strike(cluster, sweep, nodes[1].Kill);
        Wait.Until(() => nodes[0].Errors.Contains("is out of the cluster"), _workspace.Logs);
        Strike(cluster, sweep, nodes[0].Kill);

        fixture.AssertFinishesRight(cluster, sweep);
        Assert.DoesNotContain("will rejoin", nodes[2].Errors);
    }

    [Fact]
    public void Sweep_SurvivesKillingTheOldestOfThree_AndAFrozenNodeIsFencedAndRejoins()
    {
        var cluster = NewCluster();
        var nodes = cluster.StartNodes(3);
        var sweep = Begin(cluster);

        Strike(cluster, sweep, nodes[0].Kill);
        Wait.Until(() => nodes[1].Errors.Contains("is out of the cluster"), _workspace.Logs);
        var before = cluster.Members();
        Strike(cluster, sweep, () => nodes[2].Signal("STOP"));
        Wait.Until(() => nodes[1].Errors.Split("is out of the cluster").Length > 2, _workspace.Logs);

        var frozen = before.Single(node => nodes[2].Errors.Contains(node.Identity.Address.Split('@')[1])).Identity;
        var write = Assert.Throws<JournalException>(() =>
            new EventStore(cluster.Database.As(frozen.Id)).TryAppend("late", 0, new SweepPaused()));
        Assert.Contains("no longer in the cluster", write.Message);

        nodes[2].Signal("CONT");
        cluster.Joined(nodes[2], times: 2);
        fixture.AssertFinishesRight(cluster, sweep);
        Assert.Equal(2, cluster.Members().Count);
    }

    [Fact]
    public void Partition_LeavesOneSidePlaying_AndTheOtherRejoinsWhenItHeals()
    {
        Assert.SkipUnless(SplitNetwork.IsAvailable, "Making network namespaces needs root and iproute2.");
        var cluster = new TestCluster(_workspace, fixture.Server.ThroughSocket(fixture.Server.CreateDatabase()));
        _workspace.Start("certificate").Succeeds();
        using var network = new SplitNetwork();
        var nodes = Enumerable.Range(0, 2).Select(side => cluster.Joined(cluster.StartNodeUnder(
            network.Enter(side),
            "--listen",
            $"{SplitNetwork.Address(side)}:4053",
            "--certificate",
            "cluster.pem"))).ToList();
        var sweep = Begin(cluster);

        Strike(cluster, sweep, network.Cut);
        Wait.Until(() => nodes.Exists(node => node.Errors.Contains("will rejoin")), _workspace.Logs);
        cluster.WaitForGamesBeyond(cluster.StoredGames);
        Assert.Single(cluster.Members());

        network.Heal();
        cluster.Joined(nodes.Single(node => node.Errors.Contains("will rejoin")), times: 2);
        fixture.AssertFinishesRight(cluster, sweep);
        Assert.Equal(2, _workspace.Logs().Split("founded the cluster").Length);
    }

    [Fact]
    public void Sweep_SurvivesADatabaseCrash_ThenTheLossOfEveryNode()
    {
        var cluster = NewCluster();
        var nodes = cluster.StartNodes(2);
        var sweep = Begin(cluster);

        Strike(cluster, sweep, fixture.Server.Crash);
        fixture.Server.Start();
        Strike(cluster, sweep, () => nodes.ForEach(node => node.Kill()));
        cluster.StartNode();
        cluster.StartNode();

        fixture.AssertFinishesRight(cluster, sweep);
    }

    [Fact]
    public void EarlyStopping_StopsAtTheSameGames_ThroughTheLossOfANode()
    {
        const string Stopping =
            "{game: {kind: dilemma, noise: 0.05}, players: [defector, tit-for-tat, gradual], repetitions: 1e9, " +
            "stop: {margin: 1.5}}";
        var cluster = NewCluster();
        var nodes = cluster.StartNodes(2);
        var sweep = cluster.Submit(_workspace.Write("stopping.yaml", Stopping));

        Strike(cluster, sweep, nodes[1].Kill);

        fixture.AssertFinishesRight(cluster, sweep, Stopping);
    }

    [Fact]
    public void SaturatedCores_DropNoNode()
    {
        var cluster = NewCluster();
        cluster.StartNodes(3, "--threads", $"{Environment.ProcessorCount}");
        var members = cluster.Members().ConvertAll(node => node.Identity.Id);
        Assert.Equal(3, members.Count);

        fixture.AssertFinishesRight(cluster, Begin(cluster));

        Assert.DoesNotContain("will rejoin", _workspace.Logs());
        Assert.Equal(members, cluster.Members().ConvertAll(node => node.Identity.Id));
    }

    /// <summary>Waits until play is under way, and makes sure that the fault then falls in mid-sweep.</summary>
    private static void Strike(TestCluster cluster, string sweep, Action fault)
    {
        cluster.WaitForGamesBeyond(cluster.StoredGames);
        Assert.Equal(SweepState.Running, cluster.State(sweep));
        fault();
    }

    private TestCluster NewCluster() => new(_workspace, fixture.Server.CreateDatabase());

    private string Begin(TestCluster cluster) => cluster.Submit(_workspace.Write("long.yaml", ClusterFixture.Sweep));
}
