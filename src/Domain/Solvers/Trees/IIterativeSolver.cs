namespace DistSim.Solvers.Trees;

/// <summary>Improves a profile step by step. The profiles that it hands out are copies.</summary>
internal interface IIterativeSolver
{
    /// <summary>Updates every player once.</summary>
    void Iterate();

    /// <summary>What the players would play in the next iteration.</summary>
    Profile Current();

    /// <summary>
    /// What the method's guarantee is about: the average for regret methods, and otherwise the current play.
    /// </summary>
    Profile Answer();
}

internal static class IterativeSolver
{
    /// <summary>Iterates some more, and evaluates the answer.</summary>
    public static Evaluation Run(this IIterativeSolver solver, long iterations)
    {
        for (var iteration = 0L; iteration < iterations; iteration++)
        {
            solver.Iterate();
        }

        return Evaluation.Of(solver.Answer());
    }
}
