using System.Data.Common;
using DistSim.Journal;

namespace DistSim.Actors.Cluster;

/// <summary>A cluster of one on a SQLite journal. No other node can take over, so a journal fault ends it.</summary>
internal sealed class LoneHost : INodeHost
{
    private readonly TaskCompletionSource _failure = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public LoneHost(Database journal, NodeOptions options)
    {
        Current = new ClusterNode(journal, options, error => _failure.TrySetException(Explain(journal, error)));
        Current.Cluster.Join(Current.Cluster.SelfAddress);
    }

    public ClusterNode Current { get; }

    public Task Failure => _failure.Task;

    public async ValueTask DisposeAsync() => await Current.StopAsync();

    private static Exception Explain(Database journal, Exception error) => error switch
    {
        JournalException => error,
        DbException refusal => journal.Explain(refusal),

        // When a failed write cannot even be rolled back, the plug-in lists the write's error last.
        AggregateException several => Explain(journal, several.InnerExceptions[^1]),
        { InnerException: { } cause } => Explain(journal, cause),
        _ => new JournalException($"cannot use the journal {journal.Name}: {error.Message}", error),
    };
}
