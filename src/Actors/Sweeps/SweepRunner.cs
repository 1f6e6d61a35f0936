using System.Collections.Concurrent;
using DistSim.Actors.Cluster;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Postgres;
using Serilog;

namespace DistSim.Actors.Sweeps;

/// <summary>
/// Plays sweeps for a process that outlives them. It has a node, and is a SQLite journal's one writer, only from the
/// start of a sweep until none is left.
/// </summary>
internal sealed class SweepRunner(Database database, NodeOptions options) : IAsyncDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly SweepOrders _orders = new(new SweepStore(database));
    private readonly SemaphoreSlim _gate = new(1);
    private readonly ConcurrentDictionary<string, SweepPlan> _playing = [];
    private volatile IDisposable? _writing;
    private INodeHost? _host;
    private Task _session = Task.CompletedTask;
    private volatile bool _isStopping;

    public bool IsWriting => _writing is not null;

    public ClusterNode? Node => _host?.Current;

    /// <summary>Why play last broke off, until the next start.</summary>
    public string? Failure { get; private set; }

    /// <summary>Starts or resumes a sweep beside any others, and returns without waiting for it.</summary>
    public async Task StartAsync(SweepPlan plan)
    {
        await _gate.WaitAsync();
        try
        {
            if (!IsWriting)
            {
                Open();
            }

            var key = plan.Outline.Key;
            if (!_playing.ContainsKey(key) || _orders.Status(key).State != SweepState.Running)
            {
                _orders.Admit(plan, options.Catalog, [.. _playing.Keys]);
                _playing[key] = plan;
            }
        }
        finally
        {
            _gate.Release();
        }
    }

    /// <summary>On SQLite it pauses its sweeps. On PostgreSQL it leaves them to the other nodes.</summary>
    public async ValueTask DisposeAsync()
    {
        _isStopping = true;
        await _session;
        _gate.Dispose();
    }

    private void Open()
    {
        Admission.Check(database, options);

        // PostgreSQL takes any number of writers, and so gives no lock to hold.
        _writing = database.OpenToWrite() ?? Stream.Null;
        Failure = null;
        _session = Task.Run(PlayAsync);
    }

    private async Task PlayAsync()
    {
        while (await StepAsync())
        {
            await Task.Delay(Interval);
        }
    }

    /// <summary>Returns whether anything is left to play. If not, it has given up the journal.</summary>
    private async Task<bool> StepAsync()
    {
        await _gate.WaitAsync();
        try
        {
            await TendAsync();
            if (_playing.IsEmpty)
            {
                await CloseAsync();
            }

            return IsWriting;
        }
        finally
        {
            _gate.Release();
        }
    }

    private async Task TendAsync()
    {
        try
        {
            if (_host is { Failure.IsFaulted: true })
            {
                await _host.Failure;
            }

            foreach (var plan in _playing.Values.ToList())
            {
                TendUnlessDamaged(plan);
            }
        }
        catch (JournalException error) when (_host is ClusterHost cluster && error is not DamagedJournalException)
        {
            cluster.Warn(error);
        }
        catch (Exception error)
        {
            Log.Error("Play has stopped: {Problem}", error.Message);
            Failure = error.Message;
            _playing.Clear();
        }
    }

    private void TendUnlessDamaged(SweepPlan plan)
    {
        try
        {
            Tend(plan);
        }
        catch (DamagedJournalException damage)
        {
            Log.Error("{Sweep} has stopped: {Problem}", plan.Outline.Id, damage.Message);
            Failure = damage.Message;
            _playing.Remove(plan.Outline.Key, out _);
        }
    }

    private void Tend(SweepPlan plan)
    {
        var key = plan.Outline.Key;
        if (_isStopping && database is not PostgresDatabase)
        {
            _orders.Pause(key);
        }

        if (_isStopping || _orders.Status(key).State != SweepState.Running)
        {
            _playing.Remove(key, out _);
        }
        else if ((_host ??= StartHost()).Current is { Hosting.IsCompleted: true } node)
        {
            node.Wake(key);
        }
    }

    private INodeHost StartHost() => INodeHost.Start(database, options with { OwnSweeps = _playing });

    private async Task CloseAsync()
    {
        await (_host?.DisposeAsync() ?? ValueTask.CompletedTask);
        _writing?.Dispose();
        (_host, _writing) = (null, null);
    }
}
