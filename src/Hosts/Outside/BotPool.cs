using System.Diagnostics;
using System.Runtime.InteropServices;
using DistSim.Core;
using DistSim.Core.Bots;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;

namespace DistSim.Outside;

/// <summary>A node's bot processes. One that has served a table waits to serve the next.</summary>
/// <param name="program">The command that starts this program, for a <see cref="Reaper"/>; empty for none.</param>
internal sealed class BotPool(IReadOnlyList<string> program) : IBotHost
{
    public const int DefaultMostProcesses = 128;

    private static readonly TimeSpan TidyingInterval = TimeSpan.FromSeconds(5);

    private readonly Lock _lock = new();
    private readonly ProcessMark _mark = ProcessMark.New();
    private readonly CancellationTokenSource _stopping = new();
    private readonly Dictionary<BotProcess, ProcessKind> _lent = [];
    private readonly IdleProcesses _idle = new();
    private readonly List<Task> _exiting = [];
    private readonly List<IDisposable> _watchers = [];
    private Process? _reaper;
    private int _starting;
    private long _started;

    /// <summary>Whether the node's operator allows the commands of other people's sweeps.</summary>
    public bool AllowsAnySweep { get; init; }

    public int MostProcesses { get; init; } = DefaultMostProcesses;

    /// <summary>Is told of a bot that had to be ended before it had exited.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    public CancellationToken Stopping => _stopping.Token;

    public BotFiles Files { get; } = new();

    /// <summary>Forgetting one only costs a few small batches.</summary>
    public BoundedCache<string, BatchPace> Paces { get; } = new(capacity: 16_384);

    public IBotLoans Open(SweepPlan sweep, string owner) => new BotLoans(this, sweep, owner);

    /// <param name="kind">What is wanted.</param>
    /// <param name="isFresh">
    /// Whether it must be started now. It then takes an idle one's place, so that trials do not pile up processes.
    /// </param>
    public async Task<BotProcess> TakeAsync(ProcessKind kind, bool isFresh)
    {
        while (true)
        {
            Task room;
            lock (_lock)
            {
                Stopping.ThrowIfCancellationRequested();
                WatchOnce();
                if (_idle.Take(kind) is { } waiting)
                {
                    if (!isFresh)
                    {
                        _lent[waiting] = kind;
                        return waiting;
                    }

                    Dismiss(waiting);
                }

                if (MakeRoom() is not { } exit)
                {
                    _starting++;
                    break;
                }

                room = exit;
            }

            await room.ConfigureAwait(false);
        }

        // Hashing a bot's files may take seconds, for which no other table should wait.
        return await Task.Run(() => Start(kind)).ConfigureAwait(false);
    }

    public void Return(BotProcess process)
    {
        lock (_lock)
        {
            if (_lent.Remove(process, out var kind))
            {
                _idle.Add(kind, process);
            }
        }
    }

    /// <summary>Asks a lent process to exit, and gives it its time to do so.</summary>
    public void Retire(BotProcess process)
    {
        lock (_lock)
        {
            if (_lent.Remove(process))
            {
                Dismiss(process);
            }
        }
    }

    /// <summary>Ends a process that has failed.</summary>
    public void Discard(BotProcess process)
    {
        process.End(grace: TimeSpan.Zero);
        lock (_lock)
        {
            _lent.Remove(process);
        }
    }

    /// <summary>Returns once every process has exited, or has had its time to.</summary>
    public void Dispose()
    {
        _stopping.Cancel();
        Task[] exits;
        Process? reaper;
        lock (_lock)
        {
            _watchers.ForEach(watcher => watcher.Dispose());
            _idle.TakeAll(_ => true).Concat(_lent.Keys).ToList().ForEach(Dismiss);
            _lent.Clear();
            (exits, reaper, _reaper) = ([.. _exiting], _reaper, null);
        }

        Task.WaitAll(exits);
        reaper?.Kill();
        reaper?.Dispose();
    }

    private BotProcess Start(ProcessKind kind)
    {
        try
        {
            Files.RequireUnchanged(kind.Bot, kind.Folder);
            var process = new BotProcess(kind.Bot, kind.Folder, _mark.Within(Interlocked.Increment(ref _started)));
            lock (_lock)
            {
                if (!Stopping.IsCancellationRequested)
                {
                    _lent[process] = kind;
                    return process;
                }
            }

            process.End(grace: TimeSpan.Zero);
            throw new OperationCanceledException(Stopping);
        }
        finally
        {
            lock (_lock)
            {
                _starting--;
            }
        }
    }

    /// <summary>Null if another process may start now, and otherwise an exit to wait for.</summary>
    private Task<Task>? MakeRoom()
    {
        _exiting.RemoveAll(exit => exit.IsCompleted);
        if (_starting + _lent.Count + _idle.Count + _exiting.Count < MostProcesses)
        {
            return null;
        }

        if (_idle.TakeSpare(_lent.Values) is { } spare)
        {
            Dismiss(spare);
        }

        // With none exiting, one table has more bots than the limit allows, and must be played all the same.
        return _exiting.Count == 0 ? null : Task.WhenAny(_exiting);
    }

    private void Dismiss(BotProcess process) => _exiting.Add(DismissAsync(process));

    private async Task DismissAsync(BotProcess process)
    {
        if (!await process.DismissAsync().ConfigureAwait(false))
        {
            var (command, time) = (Spelling.Quote(string.Join(' ', process.Bot.Command)), process.Bot.Shutdown);
            Warn($"The bot {command} was killed, because it had not exited {Figures.Short(time.TotalSeconds)}s after " +
                "its input ended. Whatever it was saving may be lost. If it needs longer, set its 'shutdown'.");
        }
    }

    /// <summary>Done before the first bot starts, so that a node without bots pays nothing.</summary>
    private void WatchOnce()
    {
        if (_watchers.Count > 0)
        {
            return;
        }

        _watchers.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => _stopping.Cancel()));
        _watchers.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => _stopping.Cancel()));
        _watchers.Add(new Timer(_ => Tidy(), state: null, TidyingInterval, TidyingInterval));
        _reaper = program.Count > 0 && OperatingSystem.IsLinux() ? Reaper.Start(program, _mark) : null;
    }

    private void Tidy()
    {
        lock (_lock)
        {
            _exiting.RemoveAll(exit => exit.IsCompleted);
            _idle.TakeForsaken(_lent.Values).ForEach(Dismiss);
        }
    }
}
