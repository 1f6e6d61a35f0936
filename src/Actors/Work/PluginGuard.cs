using System.Runtime;
using DistSim.Core.Input;
using DistSim.Core.Play;

namespace DistSim.Actors.Work;

/// <summary>
/// Runs a plug-in's code on a play thread so that the thread can be taken back: when the work is halted, and when the
/// code has not returned in time. It watches one piece of work, which does one thing at a time.
/// </summary>
internal sealed class PluginGuard : IDisposable
{
    private const int Checks = 20;

    private readonly CancellationTokenSource _abort = new();
    private readonly CancellationTokenRegistration _halting;
    private readonly Timer? _timer;
    private readonly TimeSpan _timeout;
    private readonly Pulse _calls = new();
    private volatile Func<string>? _running;
    private volatile string? _stuck;
    private long _lastBeats;
    private int _stillChecks;

    /// <summary>For code that may take any time.</summary>
    public PluginGuard(CancellationToken halted) => _halting = halted.Register(_abort.Cancel);

    /// <summary>Time is counted in checks, so that time for which this process was suspended does not count.</summary>
    public PluginGuard(TimeSpan timeout, Pulse moves, CancellationToken halted)
        : this(halted)
    {
        _timeout = timeout;
        _timer = new Timer(_ => Check(moves.Beats + _calls.Beats), state: null, timeout / Checks, timeout / Checks);
    }

    /// <param name="work">Calls the plug-in.</param>
    /// <param name="culprit">Names it in a message to the user.</param>
    /// <exception cref="InputException">It did not return in time.</exception>
    /// <exception cref="OperationCanceledException">The work was halted.</exception>
    public void Run(Action work, Func<string> culprit)
    {
        _calls.Beat();
        _running = culprit;
        try
        {
            // An abort can leave the plug-in's own state torn. Its sweep has failed or stopped by then, and the only
            // other way to get the thread back is to end the node with all its sweeps.
#pragma warning disable SYSLIB0046
            ControlledExecution.Run(work, _abort.Token);
#pragma warning restore SYSLIB0046
        }
        catch (OperationCanceledException) when (_stuck is not null)
        {
            throw new InputException(
                $"{_stuck} did not return within {Figures.Short(_timeout.TotalSeconds)}s. If it is only slow, raise " +
                "'plugin-timeout' in the sweep file, and run it again.");
        }
        finally
        {
            _running = null;
        }
    }

    public void Dispose()
    {
        _timer?.Dispose();
        _halting.Unregister();
    }

    private void Check(long beats)
    {
        var running = _running;
        _stillChecks = beats == _lastBeats && running is not null ? _stillChecks + 1 : 0;
        _lastBeats = beats;
        if (_stillChecks == Checks)
        {
            _stuck = running!();
            _abort.Cancel();
        }
    }
}
