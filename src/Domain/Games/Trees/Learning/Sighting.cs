using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees.Learning;

/// <summary>The leaves that one seat cannot tell apart when the game is over, as when a rival has folded.</summary>
internal sealed record Sighting(int Seat, List<Outcome> Outcomes)
{
    /// <summary>Its probability if the other seats follow a realisation plan, and the seat plays as it did.</summary>
    public double Likelihood(double[] plan)
    {
        var total = 0.0;
        foreach (var outcome in Outcomes)
        {
            total += outcome.Likelihood(Seat, plan);
        }

        return total;
    }
}

/// <summary>A leaf, as far as it matters to an estimate of how its players play.</summary>
/// <param name="Chance">The product of nature's probabilities on the way there.</param>
/// <param name="LastActions">By seat.</param>
internal sealed record Outcome(double Chance, int[] LastActions)
{
    /// <inheritdoc cref="Sighting.Likelihood"/>
    public double Likelihood(int seat, double[] plan)
    {
        var likelihood = Chance;
        for (var rival = 0; rival < LastActions.Length; rival++)
        {
            likelihood *= rival == seat || LastActions[rival] == InformationSet.NoAction ? 1 : plan[LastActions[rival]];
        }

        return likelihood;
    }
}
