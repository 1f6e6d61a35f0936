using Akka.Actor;
using Akka.Coordination;
using DistSim.Journal.Postgres;
using Npgsql;

namespace DistSim.Actors.Cluster;

/// <summary>
/// The lease for which the sides of a split race. It lives in the journal's database, so the side that survives is one
/// that can still write, and two nodes settle a split as well as five do.
/// </summary>
internal sealed class JournalLease : Lease
{
    private readonly NodeRegistry _registry;
    private readonly string _node;
    private volatile bool _isHeld;

    public JournalLease(LeaseSettings settings, ExtendedActorSystem system)
        : base(settings)
    {
        var connection = new NpgsqlConnectionStringBuilder(
            system.Settings.Config.GetString($"{NodeConfig.JournalPlugin}.connection-string"));
        _registry = new NodeRegistry(new PostgresDatabase(connection, "the journal").Impatient());
        _node = connection.ApplicationName!;
    }

    public override Task<bool> Acquire() => Task.Run(() => _isHeld = _registry.TakeLease(Settings.LeaseName, _node));

    /// <summary>The callback is never needed: a holder loses the lease only by being evicted, which stops it.</summary>
    public override Task<bool> Acquire(Action<Exception> leaseLostCallback) => Acquire();

    public override Task<bool> Release() => Task.Run(() =>
    {
        _isHeld = false;
        _registry.ReleaseLease(Settings.LeaseName, _node);
        return true;
    });

    public override bool CheckLease() => _isHeld;
}
