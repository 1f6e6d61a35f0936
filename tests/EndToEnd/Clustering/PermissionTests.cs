using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Clustering;

[Collection(nameof(ClusterFixture))]
public sealed class PermissionTests(ClusterFixture fixture) : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void Node_RunsBotsAndPlugins_OnlyIfItsOperatorAllowedThem()
    {
        var plugin = _workspace.AddPlugin();
        _workspace.WriteBot("bot.py", """open("played", "w").close()""");
        string[] files =
        [
            _workspace.Write("bot.yaml", "{game: kuhn, players: [random, {name: a, command: [python3, bot.py]}]}"),
            "nim.yaml",
        ];
        var cluster = new TestCluster(_workspace, fixture.Server.CreateDatabase());
        var strict = cluster.Joined(cluster.StartNode());

        var sweeps = Array.ConvertAll(files, cluster.Submit);
        Array.ForEach(sweeps, cluster.WaitForEnd);

        Assert.Contains("--allow-commands", cluster.Command("results", sweeps[0]).Succeeds().Output);
        Assert.Matches("on node .* needs the plug-in", cluster.Command("results", sweeps[1]).Succeeds().Output);
        Assert.False(File.Exists(_workspace.PathTo("played")));

        strict.Signal("TERM");
        strict.Succeeds();
        cluster.Joined(cluster.StartNode("--allow-commands", "--plugin", plugin));
        Array.ForEach(Array.ConvertAll(files, cluster.Submit), cluster.WaitForEnd);

        Assert.All(sweeps, sweep => Assert.Equal(SweepState.Finished, cluster.State(sweep)));
        Assert.True(File.Exists(_workspace.PathTo("played")));
    }
}
