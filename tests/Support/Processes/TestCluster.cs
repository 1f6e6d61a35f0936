using DistSim.Journal;
using DistSim.Journal.Postgres;

namespace DistSim.Testing;

/// <summary>Real <c>distsim node</c> processes on a fresh database, watched through that database.</summary>
internal sealed class TestCluster(Workspace workspace, string journal)
{
    /// <summary>With no pool, so that it holds no stale connection when the server restarts.</summary>
    private readonly string _watched = $"{journal}{(journal.Contains('?') ? '&' : '?')}pooling=false";

    public string Journal => journal;

    public PostgresDatabase Database => PostgresDatabase.Parse(_watched);

    public long StoredGames => workspace.StoredGames(_watched);

    public Child StartNode(params string[] options) => StartNodeUnder([], options);

    public Child StartNodeUnder(string[] wrapper, params string[] options) => workspace.StartUnder(
        wrapper,
        ["node", "--journal", journal, .. options.Contains("--threads") ? options : [.. options, "--threads", "1"]]);

    /// <summary>Starts nodes one after another, so that the first is the oldest.</summary>
    public List<Child> StartNodes(int count, params string[] options) =>
    [
        .. Enumerable.Range(0, count).Select(_ => Joined(StartNode(options))),
    ];

    /// <summary>Waits until a node has entered a cluster so many times.</summary>
    public Child Joined(Child node, int times = 1)
    {
        Wait.Until(
            () => node.Errors.Split("the cluster of").Length > times || node.HasExited,
            () => $"a node to join.\n{workspace.Logs()}");
        return node.HasExited ? throw new InvalidOperationException($"The node ended:\n{node.Errors}") : node;
    }

    public List<NodeRow> Members() => new NodeRegistry(Database).Live().FindAll(node => node.Load.IsMember);

    /// <summary>Hands a sweep to the nodes, and returns its id.</summary>
    public string Submit(string file) => (string)Command("run", file, "--detach", "--json").Json()["sweep"]!;

    public Child Command(params string[] arguments) => workspace.Start([.. arguments, "--journal", journal]);

    public long WaitForGamesBeyond(long games) => workspace.WaitForGamesBeyond(games, _watched);

    public SweepState State(string sweep)
    {
        var sweeps = new SweepStore(Database);
        return new SweepOrders(sweeps).Status(sweeps.Find(sweep).Key).State;
    }

    public void WaitForEnd(string sweep) =>
        Wait.Until(
            () => State(sweep) != SweepState.Running,
            () => $"{sweep} to end at {StoredGames} games.\n{workspace.Logs()}");
}
