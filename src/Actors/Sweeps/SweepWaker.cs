using DistSim.Actors.Cluster;
using DistSim.Journal;
using DistSim.Journal.Postgres;

namespace DistSim.Actors.Sweeps;

/// <summary>
/// Serves a journal: it keeps a node in the cluster, and wakes every sweep that is ordered to run. That is how a sweep
/// outlives its launcher, its node and a restart of the whole cluster.
/// </summary>
internal static class SweepWaker
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>Returns once it has been told to stop and has handed its work over.</summary>
    public static async Task ServeAsync(PostgresDatabase database, NodeOptions options, CancellationToken stop)
    {
        Admission.Check(database, options);
        var sweeps = new SweepStore(database);
        await using var host = new ClusterHost(database, options);
        while (!stop.IsCancellationRequested)
        {
            await await Task.WhenAny(host.Failure, Task.WhenAny(Task.Delay(Interval, stop)));
            try
            {
                if (host.Current is { Hosting.IsCompletedSuccessfully: true } node)
                {
                    WakeRunning(node, sweeps, host.Warn);
                }
            }
            catch (JournalException error)
            {
                host.Warn(error);
            }
        }
    }

    private static void WakeRunning(ClusterNode node, SweepStore sweeps, Action<Exception> warn)
    {
        var orders = new SweepOrders(sweeps);
        var statuses = SweepStore.ForEachReadable(sweeps.Ordered(), key => (key, orders.Status(key)), warn);
        foreach (var (key, status) in statuses)
        {
            if (status.State == SweepState.Running)
            {
                node.Wake(key);
            }
        }
    }
}
