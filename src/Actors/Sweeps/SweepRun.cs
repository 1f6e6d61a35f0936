using System.Diagnostics;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Core.Sweeps;
using DistSim.Journal;

namespace DistSim.Actors.Sweeps;

/// <summary>
/// One run of a sweep from this process, which holds the journal open for writing until it is disposed.
/// </summary>
internal sealed class SweepRun : IDisposable
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan JournalCheckInterval = TimeSpan.FromSeconds(2);

    private readonly Database _database;
    private readonly SweepPlan _plan;
    private readonly NodeOptions _options;
    private readonly SweepOrders _orders;
    private readonly IDisposable? _writing;

    /// <summary>
    /// Stores the sweep if it is new, and orders it to run. Any node that serves the journal begins at once.
    /// </summary>
    public SweepRun(Database database, SweepPlan plan, NodeOptions options, bool reuses = true)
    {
        (_database, _plan) = (database, plan);
        _options = options with { OwnSweeps = new Dictionary<string, SweepPlan> { [Key] = plan } };
        Sweeps = new SweepStore(database);
        _orders = new SweepOrders(Sweeps);
        _writing = database.OpenToWrite();
        try
        {
            Ordered = Order(reuses);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public SweepStore Sweeps { get; }

    /// <summary>How the sweep stood when this run began.</summary>
    public SweepStatus Ordered { get; }

    private string Key => _plan.Outline.Key;

    /// <summary>Plays, as a node of the journal's cluster, until the sweep ends. An interruption pauses it.</summary>
    public async Task<SweepStatus> PlayAsync(Action<SweepProgress> report, CancellationToken interrupted)
    {
        if (Ordered.State == SweepState.Finished)
        {
            return Ordered;
        }

        await using var host = INodeHost.Start(_database, _options);
        try
        {
            var ended = await WatchAsync(host, report, interrupted);
            if (ended.State == SweepState.Finished && _plan.Outline.HasBots)
            {
                new ForfeitRetry(Sweeps, _plan).Tidy();
            }

            return ended;
        }
        catch (OperationCanceledException) when (interrupted.IsCancellationRequested)
        {
            _orders.Pause(Key);
            return _orders.Status(Key);
        }
    }

    public void Dispose() => _writing?.Dispose();

    private SweepStatus Order(bool reuses)
    {
        var status = _orders.Admit(_plan, _options.Catalog, alsoPlaying: [], reuses);
        return status.State == SweepState.Finished
            ? status with { ResumedGames = Sweeps.CountGames(_plan.Outline, isFinished: true) }
            : status;
    }

    private async Task<SweepStatus> WatchAsync(
        INodeHost host, Action<SweepProgress> report, CancellationToken interrupted)
    {
        var sinceCheck = Stopwatch.StartNew();
        while (true)
        {
            var progress = host.Current is { } node ? await node.WatchAsync(Key, interrupted) : null;
            if (progress is not null)
            {
                report(progress);
            }

            // The journal has the last word, and is asked now and then in case this node is cut off from the rest.
            if (progress?.EndedRun >= Ordered.Run || sinceCheck.Elapsed > JournalCheckInterval)
            {
                sinceCheck.Restart();
                if (TryStatus(host) is { State: not SweepState.Running } ended)
                {
                    return ended with { ResumedGames = Ordered.ResumedGames };
                }
            }

            await await Task.WhenAny(host.Failure, Task.Delay(WatchInterval, interrupted));
        }
    }

    private SweepStatus? TryStatus(INodeHost host)
    {
        try
        {
            return _orders.Status(Key);
        }
        catch (JournalException error) when (host is ClusterHost cluster && error is not DamagedJournalException)
        {
            cluster.Warn(error);
            return null;
        }
    }
}
