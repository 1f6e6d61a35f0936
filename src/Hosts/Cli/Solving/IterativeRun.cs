using System.Diagnostics;
using DistSim.Solvers.Trees;

namespace DistSim.Cli.Solving;

/// <summary>
/// Drives a solver to its goal. The clock decides when progress is shown, and never where the run stops.
/// </summary>
internal sealed class IterativeRun(
    GameTree tree, IIterativeSolver solver, Goal goal, Trajectory? trajectory, TextWriter log)
{
    /// <summary>
    /// A best response costs many iterations, so the target is checked whenever the count has grown by 5%.
    /// </summary>
    private const int CheckSpacing = 20;

    /// <summary>On a large tree, progress lines are this many times as far apart as one takes to compute.</summary>
    private const int ProgressSpacing = 10;

    private readonly Stopwatch _iterating = new();
    private readonly Stopwatch _running = new();
    private TimeSpan _nextProgress = ProgressInterval;

    public static TimeSpan ProgressInterval => TimeSpan.FromSeconds(2);

    public long Iterations { get; private set; }

    /// <summary>The time spent in iterations alone.</summary>
    public TimeSpan Elapsed => _iterating.Elapsed;

    /// <summary>Cancelling ends the run early, with the answer so far.</summary>
    public Evaluation Finish(CancellationToken cancellation)
    {
        _running.Start();
        var nextCheck = 0L;
        while (Iterations < goal.MostIterations && !cancellation.IsCancellationRequested)
        {
            if (goal.Target is not null && Iterations == nextCheck)
            {
                if (Evaluate().Exploitability <= goal.Target)
                {
                    break;
                }

                nextCheck += 1 + (Iterations / CheckSpacing);
            }

            Step();
        }

        var answer = Evaluate();
        trajectory?.Write(Iterations, answer);
        return answer;
    }

    private Evaluation Evaluate()
    {
        Scratch.Release(tree);
        return Evaluation.Of(solver.Answer());
    }

    private void Step()
    {
        _iterating.Start();
        solver.Iterate();
        _iterating.Stop();
        Iterations++;
        trajectory?.Follow(Iterations, solver);
        if (_running.Elapsed >= _nextProgress)
        {
            ShowProgress();
        }
    }

    private void ShowProgress()
    {
        var before = _running.Elapsed;
        var figure = Evaluate().Exploitability is { } exploitability ? $", exploitability {exploitability:G4}" : "";
        log.WriteLine($"{before.TotalSeconds:F0} s: {Iterations:N0} iterations{figure}");
        var pause = ProgressSpacing * (_running.Elapsed - before);
        _nextProgress = _running.Elapsed + (pause > ProgressInterval ? pause : ProgressInterval);
    }
}
