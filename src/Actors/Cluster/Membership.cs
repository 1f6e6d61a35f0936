using System.Collections.Immutable;
using System.Diagnostics;
using Akka.Actor;
using Akka.Cluster;
using DistSim.Journal;
using DistSim.Journal.Postgres;
using Serilog;

namespace DistSim.Actors.Cluster;

/// <summary>One node's time in a cluster, from enrolling until it leaves or is out.</summary>
internal sealed class Membership
{
    private static readonly TimeSpan HeartbeatInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan JoinTimeout = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan LeaveTimeout = TimeSpan.FromSeconds(30);

    /// <summary>A node that cannot write holds shards that it cannot serve, so after this long it steps down.</summary>
    private static readonly TimeSpan OutageTimeout = TimeSpan.FromSeconds(8);

    private readonly PostgresDatabase _journal;
    private readonly NodeRegistry _registry;
    private readonly NodeIdentity _identity;
    private readonly LoadGauge _load;
    private readonly Stopwatch _age = Stopwatch.StartNew();
    private ImmutableHashSet<UniqueAddress> _peers = [];
    private TimeSpan _lastHeartbeat;
    private bool _isFounder;
    private bool _isListed;

    public Membership(PostgresDatabase database, NodeOptions options, Action<Exception> reportJournalFault)
    {
        var id = $"{NodeRegistry.IdPrefix}{Guid.NewGuid():N}";
        _journal = database.As(id);
        _registry = new NodeRegistry(_journal.Impatient());
        Node = new ClusterNode(_journal, options, reportJournalFault);
        _load = new LoadGauge(Node);
        _identity = new NodeIdentity(
            id,
            Node.Cluster.SelfAddress.ToString(),
            Node.Cluster.SelfUniqueAddress.Uid,
            Environment.MachineName,
            Admission.Version,
            Admission.Compatibility(options.Catalog),
            ClusterCertificate.Fingerprint(options.Certificate),
            options.Threads);
    }

    public ClusterNode Node { get; }

    private bool IsMember => Node.Hosting.IsCompletedSuccessfully;

    /// <summary>
    /// Blocks until the node is out, and says why; or until it is told to leave and has, and returns null.
    /// </summary>
    public string? Serve(CancellationToken leave)
    {
        try
        {
            Join();
            do
            {
                if (Beat() is { } reason)
                {
                    return reason;
                }
            }
            while (!leave.WaitHandle.WaitOne(_isListed ? HeartbeatInterval : HeartbeatInterval / 5));

            Leave();
            return null;
        }
        finally
        {
            Node.StopAsync().Wait(CancellationToken.None);
            Try(() => _registry.Withdraw(_identity.Id));
            _journal.CloseConnections();
            _journal.Impatient().CloseConnections();
        }
    }

    private void Join()
    {
        var members = _registry.Enrol(_identity, peer => Admission.CheckPeer(Node.Services.Options, peer));
        _lastHeartbeat = _age.Elapsed;
        _isFounder = members.Count == 0;
        if (_isFounder)
        {
            Node.Cluster.Join(Node.Cluster.SelfAddress);
        }
        else
        {
            Node.Cluster.JoinSeedNodes(members.ConvertAll(member => Address.Parse(member.Address)));
        }
    }

    /// <summary>Reports to the registry, and returns why the node is out if it is.</summary>
    private string? Beat()
    {
        string? reason = null;
        Try(() =>
        {
            var isMember = IsMember;
            reason = _registry.Heartbeat(_identity.Id, _load.Read(isMember)) ? null : "the cluster dropped it";
            _lastHeartbeat = _age.Elapsed;
            if (reason is null && isMember)
            {
                AnnounceOnce();
                EvictDropped();
            }
            else if (reason is null && !_registry.Live().Exists(row => row.Load.IsMember))
            {
                reason = "the nodes that it was joining are gone";
            }
        });
        return reason ?? this switch
        {
            _ when Node.Cluster.IsTerminated => "it was cut off from the other nodes",
            _ when _age.Elapsed - _lastHeartbeat > OutageTimeout => "it cannot reach the database",
            _ when !IsMember && _age.Elapsed > JoinTimeout => "the other nodes do not answer",
            _ => null,
        };
    }

    /// <summary>Follows a member's heartbeat, so that whoever reads this line finds the node in the registry.</summary>
    private void AnnounceOnce()
    {
        if (!_isListed)
        {
            _isListed = true;
            var action = _isFounder ? "founded" : "joined";
            Log.Information("Node {Node} {Action} the cluster of {Journal}", Node.Services.Name, action, _journal.Name);
        }
    }

    private void EvictDropped()
    {
        // A node that is itself going down sees everyone vanish, so only one that is up bears witness.
        var members = Node.Cluster.State.Members;
        var self = Node.Cluster.SelfUniqueAddress;
        if (members.Any(member => member.UniqueAddress == self && member.Status == MemberStatus.Up))
        {
            var peers =
                members.Where(m => m.Status != MemberStatus.Down).Select(m => m.UniqueAddress).ToImmutableHashSet();
            foreach (var dropped in _peers.Except(peers))
            {
                _registry.Evict(_identity.Id, dropped.Address.ToString(), dropped.Uid);
                Log.Information("Node {Node} is out of the cluster", ClusterNode.NameOf(dropped.Address));
            }

            _peers = peers;
        }
    }

    private void Leave()
    {
        if (!IsMember)
        {
            return;
        }

        var leaving = Node.LeaveAsync();
        var deadline = _age.Elapsed + LeaveTimeout;
        while (!leaving.Wait(HeartbeatInterval) && _age.Elapsed < deadline)
        {
            Try(() => _registry.Heartbeat(_identity.Id, _load.Read(isMember: true)));
        }

        Log.Information("Node {Node} left the cluster", Node.Services.Name);
    }

    private static void Try(Action work)
    {
        try
        {
            work();
        }
        catch (JournalException error)
        {
            Log.Debug("{Problem}", error.Message);
        }
    }
}
