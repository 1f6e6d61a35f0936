using System.Globalization;
using DistSim.Core.Randomness;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.Benchmarks;

/// <summary>
/// Strikes three nodes with random faults while they play one sweep after another, and holds each digest to that of an
/// undisturbed run on SQLite. It needs root, for its network namespaces. SOAK_SEED chooses the faults.
/// </summary>
internal sealed class Soak(PostgresServer server, SplitNetwork network, Workspace workspace, ulong seed)
{
    private const int Faults = 50;

    private static readonly string[] Sweeps =
    [
        "{game: roshambo, players: [iocaine, random, frequency], " +
            "repetitions: 150, grid: {game.rounds: [400, 500, 600, 700]}",
        "{game: dilemma, players: [random, grudger], grid: {game.rounds: {from: 1, to: 600}}",
        "{game: kuhn, players: [{name: me, strategy: model, model: regret, exploration: 0.8}], learners: [regret], " +
            "self-play: true, repetitions: 4000, generations: 20",
    ];

    private readonly TestCluster _cluster = new(workspace, server.ThroughSocket(server.CreateDatabase()));
    private readonly Child[] _nodes = new Child[3];
    private Rng _rng = new(seed);
    private int _submitted;
    private string _sweep = "";

    private string Yaml => $"{Sweeps[_submitted % Sweeps.Length]}, name: soak, seed: {_submitted}}}";

    public static void Run()
    {
        var seed = ulong.Parse(Environment.GetEnvironmentVariable("SOAK_SEED") ?? "1", CultureInfo.InvariantCulture);
        using var server = new PostgresServer();
        using var network = new SplitNetwork();
        using var workspace = PublishedProgram.NewWorkspace();
        new Soak(server, network, workspace, seed).Strike();
    }

    private void Strike()
    {
        workspace.Start("certificate").Succeeds();
        StartAll();
        Submit();
        for (var fault = 1; fault <= Faults; fault++)
        {
            WaitForPlay();
            var (node, outage) = (_rng.Below(_nodes.Length), TimeSpan.FromSeconds(_rng.Below(13)));
            var (name, strike, mend) = Choose(node);
            Console.WriteLine($"  {fault,2}: {name} for {outage.TotalSeconds} s");
            strike();
            Thread.Sleep(outage);
            mend();
        }

        _cluster.WaitForEnd(_sweep);
        Check();
        Report.Figure($"Sweeps with the right digest after {Faults} faults", $"{_submitted} of {_submitted}");
    }

    private Fault Choose(int node) => _rng.Below(6) switch
    {
        0 => new($"kill node {node}", _nodes[node].Kill, () => Start(node)),
        1 => new($"terminate node {node}", () => _nodes[node].Signal("TERM"), () => Replace(node)),
        2 => new($"freeze node {node}", () => _nodes[node].Signal("STOP"), () => _nodes[node].Signal("CONT")),
        3 => new("cut the network", network.Cut, network.Heal),
        4 => new("crash PostgreSQL", server.Crash, server.Start),
        _ => new("kill every node", () => Array.ForEach(_nodes, each => each.Kill()), StartAll),
    };

    /// <summary>
    /// Returns as soon as a block is stored, so the next fault may fall before the cluster is whole again.
    /// </summary>
    private void WaitForPlay()
    {
        // Only this sweep is looked at, since looking at them all takes longer than a small one does to finish.
        var sweeps = new SweepStore(_cluster.Database);
        var sweep = InMemorySweep.Plan(Yaml).Outline;
        var before = sweeps.StoredGames(sweep).Count();
        Wait.Until(() => sweeps.StoredGames(sweep).Count() > before || !IsRunning(), workspace.Logs);
        if (!IsRunning())
        {
            Check();
            Submit();
            WaitForPlay();
        }

        bool IsRunning() => new SweepOrders(sweeps).Status(sweep.Key).State == SweepState.Running;
    }

    private void Submit()
    {
        _submitted++;
        _sweep = _cluster.Submit(workspace.Write("soak.yaml", Yaml));
    }

    private void Check()
    {
        var expected = (string?)workspace.Run(Yaml).Results["digest"];
        var results = _cluster.Command("results", _sweep, "--json").Json();
        var verified = (string?)_cluster.Command("verify", _sweep, "--json").Json()["digest"];
        if ((string?)results["state"] != "finished" || (string?)results["digest"] != expected || verified != expected)
        {
            throw new InvalidOperationException($"{_sweep} is wrong. {results["failure"]}\n{workspace.Logs()}");
        }
    }

    private void StartAll() => Array.ForEach([0, 1, 2], Start);

    private void Replace(int node)
    {
        // A node that was still starting dies of the signal, and one that had joined exits with 0.
        Wait.Until(() => _nodes[node].HasExited, workspace.Logs);
        Start(node);
    }

    private void Start(int node) => _nodes[node] = _cluster.StartNodeUnder(
        network.Enter(node % 2),
        "--listen",
        $"{SplitNetwork.Address(node % 2)}:{4053 + node}",
        "--certificate",
        "cluster.pem");

    private sealed record Fault(string Name, Action Strike, Action Mend);
}
