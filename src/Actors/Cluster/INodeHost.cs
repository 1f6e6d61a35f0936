using DistSim.Journal;
using DistSim.Journal.Postgres;

namespace DistSim.Actors.Cluster;

/// <summary>Keeps a node running in this process until it is disposed.</summary>
internal interface INodeHost : IAsyncDisposable
{
    /// <summary>Null while it is between nodes.</summary>
    ClusterNode? Current { get; }

    /// <summary>Fails when the host cannot go on.</summary>
    Task Failure { get; }

    static INodeHost Start(Database journal, NodeOptions options) =>
        journal is PostgresDatabase shared ? new ClusterHost(shared, options) : new LoneHost(journal, options);
}
