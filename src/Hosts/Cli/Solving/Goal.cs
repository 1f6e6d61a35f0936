using DistSim.Solvers.Trees;

namespace DistSim.Cli.Solving;

/// <summary>When to stop: at a count of iterations or at an exploitability, whichever comes first.</summary>
internal sealed record Goal(long? Iterations, double? Target)
{
    private const long DefaultIterations = 1000;

    /// <summary>Some methods never reach a target.</summary>
    private const long MostIterationsForTarget = 10_000_000;

    public long MostIterations => Iterations ?? (Target is null ? DefaultIterations : MostIterationsForTarget);

    /// <summary>
    /// The iterations to plan for. Average regret falls with their square root, which a target inverts.
    /// </summary>
    public long Horizon(GameTree tree) => Target is > 0 and var target
        ? (long)Math.Max(1, Math.Min(Math.Pow(tree.Range.Width / target, 2), MostIterations))
        : MostIterations;
}
