using System.Collections.Concurrent;
using System.Runtime;
using DistSim.Core.Input;
using DistSim.Core.Play;

namespace DistSim.Actors.Work;

/// <summary>
/// Runs a plug-in's code so that a play thread can walk away from it: when the work is halted, and when the code has
/// not returned in time. The code runs on a stand-in thread while the play thread waits, because the runtime cannot
/// abort every loop or wait.
/// </summary>
/// <param name="timeout">For one move.</param>
/// <param name="moves">Counts the moves.</param>
/// <param name="halted">Code that is only busy then still has a moment to return.</param>
internal sealed class PluginGuard(TimeSpan timeout, Pulse moves, CancellationToken halted)
{
    /// <summary>Time is counted in checks, so that time for which this process was suspended does not count.</summary>
    private static readonly TimeSpan Check = TimeSpan.FromMilliseconds(50);

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <summary>What this play thread's stand-in is to run.</summary>
    [ThreadStatic]
    private static BlockingCollection<Task>? StandIn;

    /// <summary>For code that may take any time.</summary>
    public PluginGuard(CancellationToken halted)
        : this(TimeSpan.MaxValue, new Pulse(), halted)
    {
    }

    /// <summary>Whether code may still be running, so that nothing it uses may be given to other work.</summary>
    public bool HasWalkedAway { get; private set; }

    /// <param name="work">Calls the plug-in.</param>
    /// <param name="culprit">Names it in a message to the user.</param>
    /// <exception cref="InputException">It did not return in time.</exception>
    /// <exception cref="OperationCanceledException">The work was halted.</exception>
    public void Run(Action work, Func<string> culprit)
    {
        halted.ThrowIfCancellationRequested();
        var abort = new CancellationTokenSource();

        // An abort may tear the plug-in's own state, but only code that was given up on gets one, to save its core.
#pragma warning disable SYSLIB0046
        var running = new Task(() => ControlledExecution.Run(work, abort.Token));
#pragma warning restore SYSLIB0046
        (StandIn ??= StartStandIn()).Add(running);
        var (beats, still, sinceHalt) = (moves.Beats, TimeSpan.Zero, TimeSpan.Zero);
        while (Task.WaitAny([running], Check) < 0)
        {
            (beats, still) = (moves.Beats, beats == moves.Beats ? still + Check : TimeSpan.Zero);
            sinceHalt += halted.IsCancellationRequested ? Check : TimeSpan.Zero;
            if (still >= timeout || sinceHalt >= Grace)
            {
                var stuck = culprit();
                WalkAway(abort);
                halted.ThrowIfCancellationRequested();
                throw new InputException(
                    $"{stuck} did not return within {Figures.Short(timeout.TotalSeconds)}s. If it is only slow, " +
                    "raise 'plugin-timeout' in the sweep file, and run it again.");
            }
        }

        running.GetAwaiter().GetResult();
    }

    private static BlockingCollection<Task> StartStandIn()
    {
        var tasks = new BlockingCollection<Task>();
        new Thread(Serve) { IsBackground = true, Name = "plug-in" }.Start();
        return tasks;

        void Serve()
        {
            foreach (var task in tasks.GetConsumingEnumerable())
            {
                task.RunSynchronously();
            }
        }
    }

    private void WalkAway(CancellationTokenSource abort)
    {
        HasWalkedAway = true;
        StandIn!.CompleteAdding();
        StandIn = null;

        // This returns only once the abort has worked, which may be never.
        new Thread(abort.Cancel) { IsBackground = true, Name = "plug-in's abort" }.Start();
    }
}
