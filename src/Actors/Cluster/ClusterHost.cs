using DistSim.Journal;
using DistSim.Journal.Postgres;
using Serilog;

namespace DistSim.Actors.Cluster;

/// <summary>
/// Keeps this process in the cluster of a PostgreSQL journal. Whenever its node is out, it starts another.
/// </summary>
internal sealed class ClusterHost : INodeHost
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan WarningInterval = TimeSpan.FromSeconds(15);

    private readonly CancellationTokenSource _leave = new();
    private readonly PostgresDatabase _database;
    private readonly NodeOptions _options;
    private volatile ClusterNode? _current;
    private long _nextWarning;

    public ClusterHost(PostgresDatabase database, NodeOptions options)
    {
        _database = database;
        _options = options;

        // Heartbeats get a thread of their own, so that a busy thread pool cannot make this node look dead.
        Failure = Task.Factory.StartNew(
            StayInCluster, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public ClusterNode? Current => _current;

    public Task Failure { get; }

    /// <summary>Logs an outage, but not once for each of the thousands of actors that meet it.</summary>
    public void Warn(Exception error)
    {
        var (now, due) = (Environment.TickCount64, Interlocked.Read(ref _nextWarning));
        if (now >= due
            && Interlocked.CompareExchange(ref _nextWarning, now + (long)WarningInterval.TotalMilliseconds, due) == due)
        {
            var problem = error is JournalException ? error.Message : error.GetBaseException().Message;
            Log.Warning("The journal is not available, and will be tried again: {Problem}", problem);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _leave.CancelAsync();
        await Failure.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _leave.Dispose();
    }

    private void StayInCluster()
    {
        do
        {
            try
            {
                // An actor system is costly to start, so first see that the database is there.
                _database.OpenToRead();
                var membership = new Membership(_database, _options, Warn);
                _current = membership.Node;
                if (membership.Serve(_leave.Token) is { } reason)
                {
                    Log.Warning("Node {Node} stopped and will rejoin: {Reason}", membership.Node.Services.Name, reason);
                }
            }
            catch (JournalException error)
            {
                Warn(error);
            }
            finally
            {
                _current = null;
            }
        }
        while (!_leave.Token.WaitHandle.WaitOne(RetryPause));
    }
}
