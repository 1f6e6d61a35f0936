using System.Data.Common;

namespace DistSim.Journal.Postgres;

/// <summary>What a node says about itself when it enrols.</summary>
/// <param name="Id">Unique to this node, and the application name of its connections.</param>
/// <param name="Address">Its Akka address.</param>
/// <param name="Incarnation">Akka's number for it, which tells it from an earlier node at that address.</param>
/// <param name="Host">Its machine's name.</param>
/// <param name="Version">Its release.</param>
/// <param name="Compatibility">Equal for nodes that may work together.</param>
/// <param name="Certificate">The fingerprint of its certificate, or empty.</param>
/// <param name="Threads">Its play threads.</param>
internal sealed record NodeIdentity(
    string Id,
    string Address,
    long Incarnation,
    string Host,
    string Version,
    string Compatibility,
    string Certificate,
    int Threads);

/// <summary>What a node reports with each heartbeat.</summary>
internal sealed record NodeLoad(bool IsMember, int Shards, int Tournaments, long Games, double GamesPerSecond);

internal sealed record NodeRow(NodeIdentity Identity, NodeLoad Load)
{
    /// <summary>As users see it.</summary>
    public string Address
    {
        get => field ?? Identity.Address[(Identity.Address.IndexOf('@') + 1)..];
        init;
    }

    public string State => Load.IsMember ? "up" : "joining";
}

/// <summary>
/// The table through which nodes find each other, and which keeps them to one cluster. A node founds a cluster only
/// when no member has been heard from, and then it deletes every other row. The journal refuses writes from a node that
/// has no row, so even a cluster that was merely frozen can do no harm. All times are the database's.
/// </summary>
internal sealed class NodeRegistry(PostgresDatabase database)
{
    public const string IdPrefix = "distsim-node-";

    private const string IsLive = "seen_at > clock_timestamp() - interval '6 seconds'";

    private const string LiveRows =
        $"""
        SELECT id, address, incarnation, host, version, compatibility, certificate, threads,
               is_member, shards, tournaments, games, games_per_second
        FROM distsim_nodes WHERE {IsLive} ORDER BY address
        """;

    public List<NodeRow> Live() => [.. database.Query(ReadRow, LiveRows)];

    /// <summary>
    /// Adds a node, and returns the members that it must join. If there are none, it founds the cluster.
    /// </summary>
    /// <param name="node">The node.</param>
    /// <param name="checkPeer">Throws if the node must not join this member.</param>
    public List<NodeIdentity> Enrol(NodeIdentity node, Action<NodeIdentity> checkPeer) =>
        database.Exclusively(session => Enrol(session, node, checkPeer));

    /// <summary>Returns false if the node has been evicted.</summary>
    public bool Heartbeat(string id, NodeLoad load) => 1 == database.Execute(
        """
        UPDATE distsim_nodes SET seen_at = clock_timestamp(), is_member = is_member OR @p1,
            shards = @p2, tournaments = @p3, games = @p4, games_per_second = @p5
        WHERE id = @p0
        """,
        id,
        load.IsMember,
        load.Shards,
        load.Tournaments,
        load.Games,
        load.GamesPerSecond);

    /// <summary>Evicts a node that the cluster has dropped, unless the node that says so was evicted first.</summary>
    public void Evict(string witness, string address, long incarnation) => database.Exclusively(session => Evict(
        session,
        "address = @p0 AND incarnation = @p1 AND EXISTS (SELECT FROM distsim_nodes WHERE id = @p2)",
        address,
        incarnation,
        witness));

    public void Withdraw(string id) => database.Execute("DELETE FROM distsim_nodes WHERE id = @p0", id);

    /// <summary>
    /// Takes a lease unless another live node holds it. An evicted node takes none, and loses any it had.
    /// </summary>
    public bool TakeLease(string name, string id) => database.Exclusively(session => 1 == session.Execute(
        $"""
        INSERT INTO distsim_leases (name, holder) SELECT @p0, id FROM distsim_nodes WHERE id = @p1
        ON CONFLICT (name) DO UPDATE SET holder = @p1
        WHERE NOT EXISTS (SELECT FROM distsim_nodes WHERE id = distsim_leases.holder AND id <> @p1 AND {IsLive})
        """,
        name,
        id));

    public void ReleaseLease(string name, string id) =>
        database.Execute("DELETE FROM distsim_leases WHERE name = @p0 AND holder = @p1", name, id);

    private static List<NodeIdentity> Enrol(SqlSession session, NodeIdentity node, Action<NodeIdentity> checkPeer)
    {
        // This node has bound its address, so an earlier one with that address on this machine is gone.
        Evict(
            session,
            "(address = @p0 AND host = @p1) OR seen_at < now() - interval '1 minute'",
            node.Address,
            node.Host);
        var members =
            session.Query(ReadRow, LiveRows).Where(row => row.Load.IsMember).Select(row => row.Identity).ToList();
        members.ForEach(checkPeer);
        if (members.Count == 0)
        {
            Evict(session, "true");
        }

        session.Execute(
            """
            INSERT INTO distsim_nodes
                (id, address, incarnation, host, version, compatibility, certificate, threads, is_member)
            VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8)
            """,
            node.Id,
            node.Address,
            node.Incarnation,
            node.Host,
            node.Version,
            node.Compatibility,
            node.Certificate,
            node.Threads,
            members.Count == 0);
        return members;
    }

    /// <summary>
    /// Also ends the nodes' connections, since a frozen node's open transaction would block its successor.
    /// </summary>
    private static int Evict(SqlSession session, string condition, params object[] values) => session.Execute(
        $"""
        WITH evicted AS (DELETE FROM distsim_nodes WHERE {condition} RETURNING id)
        SELECT pg_terminate_backend(pid) FROM pg_stat_activity JOIN evicted ON application_name = id
        WHERE usename = current_user AND pid <> pg_backend_pid()
        """,
        values);

    private static NodeRow ReadRow(DbDataReader row) => new(
        new NodeIdentity(
            row.GetString(0),
            row.GetString(1),
            row.GetInt64(2),
            row.GetString(3),
            row.GetString(4),
            row.GetString(5),
            row.GetString(6),
            row.GetInt32(7)),
        new NodeLoad(row.GetBoolean(8), row.GetInt32(9), row.GetInt32(10), row.GetInt64(11), row.GetDouble(12)));
}
