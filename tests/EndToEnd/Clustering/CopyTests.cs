using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Clustering;

[Collection(nameof(ClusterFixture))]
public sealed class CopyTests(ClusterFixture fixture) : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void RunningSweep_IsCopiedToAFile_FinishesThere_AndComesBack()
    {
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        var node = cluster.StartNodes(1)[0];
        var sweep = cluster.Submit(_workspace.Write("long.yaml", ClusterFixture.Sweep));
        cluster.WaitForGamesBeyond(0);
        node.Kill();

        var refused = cluster.Command("delete", sweep);
        var copied = cluster.Command("copy", sweep, "--to", "distsim.db", "--json").Json();
        var resumed = _workspace.Start("run", "long.yaml", "--json").Json();
        cluster.Command("cancel", sweep).Succeeds();
        _workspace.Start("copy", sweep, "--to", cluster.Journal, "--replace").Succeeds();

        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("is being played", refused.Errors);
        Assert.Equal("paused", (string?)copied["state"]);
        Assert.InRange((long)resumed["resumed_games"]!, 1, (long)resumed["games"]! - 1);
        fixture.AssertFinishesRight(cluster, sweep);
    }

    [Fact]
    public void DeleteAll_TakesNoSweepOfAName_WhileOneOfThemWaitsForANode()
    {
        const string Small = "{name: small, game: dilemma, players: [random, grudger], seed: 1}";
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        var first = cluster.Submit(_workspace.Write("small.yaml", Small));
        var second = cluster.Submit(_workspace.Write("small.yaml", Small.Replace('1', '2')));
        cluster.Command("cancel", first).Succeeds();

        var refused = cluster.Command("delete", "small", "--all");
        Assert.Equal(1, refused.ExitCode);
        Assert.Contains($"{second} is being played", refused.Errors);

        cluster.Command("cancel", second).Succeeds();
        var deleted = cluster.Command("delete", "small", "--all", "--json").Json();
        Assert.Equal([first, second], deleted["sweeps"]!.AsArray().GetValues<string>());
    }

    [Fact]
    public void DeletedSweep_IsPlayedAfresh_ByTheNodeThatHadFinishedIt()
    {
        const string Small = "{name: small, game: dilemma, players: [random, grudger], grid: {seed: [1, 2]}}";
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        cluster.StartNodes(1);
        var file = _workspace.Write("small.yaml", Small);
        cluster.WaitForEnd(cluster.Submit(file));

        cluster.Command("delete", "small").Succeeds();
        Assert.Equal(0, cluster.Database.Query(row => row.GetInt64(0), "SELECT count(*) FROM journal").Single());

        fixture.AssertFinishesRight(cluster, cluster.Submit(file), Small);
    }
}
