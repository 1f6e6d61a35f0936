using System.Diagnostics;
using System.Runtime.InteropServices;
using DistSim.Core;
using DistSim.Core.Bots;
using DistSim.Core.Sweeps;

namespace DistSim.Outside;

/// <summary>A node's bot processes. One that has served a table waits a while to serve the next.</summary>
/// <param name="program">The command that starts this program, for a <see cref="Reaper"/>; empty for none.</param>
internal sealed class BotPool(IReadOnlyList<string> program) : IBotHost
{
    private static readonly int MostIdle = Math.Max(32, 8 * Environment.ProcessorCount);
    private static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan TimeToExit = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();
    private readonly ProcessMark _mark = ProcessMark.New();
    private readonly CancellationTokenSource _stopping = new();
    private readonly HashSet<BotProcess> _lent = [];
    private readonly List<Idle> _idle = [];
    private readonly List<IDisposable> _watchers = [];
    private Process? _reaper;
    private long _started;

    /// <summary>Whether the node's operator allows the commands of other people's sweeps.</summary>
    public bool AllowsAnySweep { get; init; }

    public CancellationToken Stopping => _stopping.Token;

    /// <summary>For each kind of table. Forgetting them when there are many only costs a few more time-outs.</summary>
    public BoundedCache<string, HangRecord> Hangs { get; } = new(capacity: 16_384);

    public IBotLoans Open(SweepPlan sweep, string owner) => new BotLoans(this, sweep, owner);

    /// <param name="key">The same for bots that may share processes.</param>
    /// <param name="bot">What to start if none is idle.</param>
    /// <param name="folder">Where to start it.</param>
    public BotProcess Take(string key, Bot bot, string folder)
    {
        if (TakeIdle(key) is { } waiting)
        {
            return waiting;
        }

        // Hashing a bot's files may take seconds, for which no other table should wait.
        var process = new BotProcess(bot, folder, _mark.Within(Interlocked.Increment(ref _started)));
        lock (_lock)
        {
            if (!Stopping.IsCancellationRequested)
            {
                _lent.Add(process);
                return process;
            }
        }

        process.End(grace: TimeSpan.Zero);
        throw new OperationCanceledException(Stopping);
    }

    public void Return(string key, BotProcess process)
    {
        lock (_lock)
        {
            if (_lent.Remove(process))
            {
                _idle.Add(new Idle(key, process, Stopwatch.GetTimestamp()));
            }
        }

        Retire(keep: MostIdle);
    }

    /// <summary>Ends a process that has failed, or that is in the middle of games that will not be finished.</summary>
    public void Discard(BotProcess process)
    {
        process.End(grace: TimeSpan.Zero);
        lock (_lock)
        {
            _lent.Remove(process);
        }
    }

    public void Dispose()
    {
        List<BotProcess> lent;
        Process? reaper;
        lock (_lock)
        {
            _stopping.Cancel();
            _watchers.ForEach(watcher => watcher.Dispose());
            (lent, reaper, _reaper) = ([.. _lent], _reaper, null);
            _lent.Clear();
        }

        lent.ForEach(Discard);
        Retire(keep: 0);
        reaper?.Kill();
        reaper?.Dispose();
    }

    private BotProcess? TakeIdle(string key)
    {
        lock (_lock)
        {
            Stopping.ThrowIfCancellationRequested();
            if (_watchers.Count == 0)
            {
                BeginWatching();
            }

            if (_idle.FindLast(idle => idle.Key == key && idle.Process.IsUsable) is not { } found)
            {
                return null;
            }

            _idle.Remove(found);
            _lent.Add(found.Process);
            return found.Process;
        }
    }

    /// <summary>Done once, before the first bot starts, so that a node without bots pays nothing.</summary>
    private void BeginWatching()
    {
        _watchers.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => _stopping.Cancel()));
        _watchers.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => _stopping.Cancel()));
        _watchers.Add(new Timer(_ => Retire(keep: MostIdle), state: null, IdleTime, IdleTime));
        _reaper = program.Count > 0 && OperatingSystem.IsLinux() ? Reaper.Start(program, _mark) : null;
    }

    /// <summary>Ends the processes that have been idle for long, and the oldest beyond a number.</summary>
    private void Retire(int keep)
    {
        List<BotProcess> retired;
        lock (_lock)
        {
            var stale = _idle.Count(idle => Stopwatch.GetElapsedTime(idle.Since) > IdleTime);
            retired = [.. _idle.Take(Math.Max(stale, _idle.Count - keep)).Select(idle => idle.Process)];
            _idle.RemoveRange(0, retired.Count);
        }

        var began = Stopwatch.GetTimestamp();
        retired.ForEach(process => process.Dismiss());
        foreach (var process in retired)
        {
            var left = TimeToExit - Stopwatch.GetElapsedTime(began);
            process.End(left > TimeSpan.Zero ? left : TimeSpan.Zero);
        }
    }

    private sealed record Idle(string Key, BotProcess Process, long Since);
}
