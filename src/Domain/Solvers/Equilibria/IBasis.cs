namespace DistSim.Solvers.Equilibria;

/// <summary>
/// A vertex of a <see cref="LemkeSystem"/>: as many basic variables as equations, and the rest at zero.
/// </summary>
internal interface IBasis
{
    /// <summary>Raises a variable until a basic one falls to zero, and exchanges the two.</summary>
    /// <returns>The one that left, or null if none would.</returns>
    int? Enter(int variable);

    /// <summary>The value of every variable.</summary>
    double[] Solution();
}
