using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Clustering;

/// <summary>
/// Cluster tests judge failures by silence, so they run one at a time, after the tests that load the cores.
/// </summary>
[CollectionDefinition(nameof(ClusterFixture), DisableParallelization = true)]
public sealed class ClusterFixture : PostgresFixture, ICollectionFixture<ClusterFixture>
{
    /// <summary>
    /// Some seconds of play, with several blocks in each generation. A lost block holds up its tournament's later
    /// generations, so the nodes that are left cannot finish the sweep before the next fault.
    /// </summary>
    public const string Sweep =
        """
        name: long
        game: {kind: roshambo, rounds: 500}
        players: [iocaine, random, frequency]
        repetitions: 200
        generations: 6
        grid: {seed: [1, 2, 3]}
        """;

    private readonly Dictionary<string, string> _digests = [];

    /// <summary>
    /// The sweep ends, every game is stored once, all verify, and the digest is that of a run on SQLite.
    /// </summary>
    internal void AssertFinishesRight(TestCluster cluster, string id, string yaml = Sweep)
    {
        cluster.WaitForEnd(id);
        var results = cluster.Command("results", id, "--json").Json();
        var verified = cluster.Command("verify", id, "--json").Json();
        var skipped = (long?)results["skipped_games"] ?? 0;

        Assert.Equal(SweepState.Finished, cluster.State(id));
        Assert.Equal(InMemorySweep.Plan(yaml).Outline.Games - skipped, (long)verified["games"]!);
        Assert.Equal(DigestOnSqlite(yaml), (string?)results["digest"]);
        Assert.Equal(DigestOnSqlite(yaml), (string?)verified["digest"]);
    }

    private string DigestOnSqlite(string yaml)
    {
        if (!_digests.TryGetValue(yaml, out var digest))
        {
            using var workspace = new Workspace();
            _digests[yaml] =
                digest = (string)workspace.Start("run", workspace.Write("s.yaml", yaml), "--json").Json()["digest"]!;
        }

        return digest;
    }
}
