using DistSim.Actors.Cluster;
using DistSim.Core.Input;
using DistSim.Journal.Postgres;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Clustering;

[Collection(nameof(ClusterFixture))]
public sealed class AdmissionTests(ClusterFixture fixture) : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public async Task NodeWithoutTheClustersCertificate_IsRefusedByTheRegistryAndByTls()
    {
        var cluster = NewCluster();
        _workspace.Start("certificate").Succeeds();
        _workspace.Start("certificate", "--output", "other.pem").Succeeds();
        cluster.Joined(cluster.StartNode("--certificate", "cluster.pem"));

        AssertFails(cluster.StartNode(), "requires the cluster's TLS certificate");
        AssertFails(cluster.StartNode("--certificate", "other.pem"), "requires the cluster's TLS certificate");
        Assert.True(await AnswersAsync(cluster, "cluster.pem", seconds: 120));
        Assert.False(await AnswersAsync(cluster, "other.pem", seconds: 4));
    }

    [Fact]
    public void NodeOfAnotherVersion_IsRefusedWithBothVersionsNamed()
    {
        var cluster = NewCluster();
        cluster.Database.OpenToWrite();
        new NodeRegistry(cluster.Database).Enrol(
            new NodeIdentity("old", "akka.tcp://distsim@127.0.0.1:1", 1, "host", "0.0.7", "protocol 0", "", 1), _ =>
                { });
        cluster.Database.Execute("UPDATE distsim_nodes SET seen_at = now() + interval '1 hour'");

        var node = cluster.StartNode();

        AssertFails(node, "runs version 0.0.7 (protocol 0)");
        Assert.Contains($"this node's version {Admission.Version}", node.Errors);
    }

    [Fact]
    public void BadDatabase_IsExplainedWithoutThePassword()
    {
        var url = fixture.Server.CreateDatabase();

        AssertFails(Node(url.Replace("s3cret", "s3cretly")), "refused the user name or password");
        AssertFails(Node($"{url}x"), "does not exist");
        AssertFails(
            Node(url.Replace($":{fixture.Server.Port}/", $":{PostgresServer.FreePort()}/")),
            "cannot connect to PostgreSQL");

        Child Node(string journal) => _workspace.Start("node", "--journal", journal, "--verbose");
    }

    [Fact]
    public void Password_ReachesNoLogAndNoTable()
    {
        var cluster = NewCluster();

        var run = cluster.Command(
            "run", _workspace.Write("s.yaml", "{game: kuhn, players: [random, equilibrium]}"), "--verbose");

        Assert.Contains("founded the cluster", run.Succeeds().Errors);
        Assert.DoesNotContain("s3cret", run.Errors + run.Output);
        Assert.Equal(
            [0], cluster.Database.Query(
                row => row.GetInt64(0), "SELECT count(*) FROM journal WHERE position('s3cret' IN message) > 0"));
    }

    [Fact]
    public void Lease_GoesToOneNode_UntilThatIsEvicted()
    {
        var database = NewCluster().Database;
        database.OpenToWrite();
        var registry = new NodeRegistry(database);
        foreach (var id in (string[])["a", "b"])
        {
            registry.Enrol(new NodeIdentity(id, id, 1, "host", "1", "1", "", 1), _ => { });
            database.Execute("UPDATE distsim_nodes SET seen_at = now() + interval '1 hour'");
        }

        Assert.Equal((true, false, true), (Take("a"), Take("b"), Take("a")));
        registry.Evict(witness: "b", address: "a", incarnation: 1);
        registry.Evict(witness: "a", address: "b", incarnation: 1);
        Assert.Equal((false, true), (Take("a"), Take("b")));

        bool Take(string id) => registry.TakeLease("split", id);
    }

    private static void AssertFails(Child node, string message)
    {
        Assert.Equal(1, node.ExitCode);
        Assert.Contains(message, node.Errors);
        Assert.DoesNotContain("s3cret", node.Errors);
    }

    /// <summary>Whether the cluster's node talks to a peer that skips the registry and dials it directly.</summary>
    private async Task<bool> AnswersAsync(TestCluster cluster, string certificate, int seconds)
    {
        var pem = new TextFile(certificate, await File.ReadAllTextAsync(_workspace.PathTo(certificate)));
        var options = TestNode.Options() with { Certificate = ClusterCertificate.Parse(pem) };
        var peer = new ClusterNode(PostgresDatabase.Parse(cluster.Journal), options, _ => { });
        var slots = peer.System.ActorSelection($"{cluster.Members().Single().Identity.Address}/user/slots");
        var failure = await Record.ExceptionAsync(() => slots.ResolveOne(TimeSpan.FromSeconds(seconds)));
        await peer.StopAsync();
        return failure is null;
    }

    private TestCluster NewCluster() => new(_workspace, fixture.Server.CreateDatabase());
}
