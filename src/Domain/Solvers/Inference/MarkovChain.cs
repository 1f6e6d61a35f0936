using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Inference;

internal static class MarkovChain
{
    /// <summary>Added to every transition, which makes any chain irreducible and its answer unique.</summary>
    private const double Leak = 1e-14;

    /// <summary>
    /// Finds the stationary distribution by removing one state after another. The method never subtracts, so it stays
    /// accurate on chains that almost fall apart (Grassmann, Taksar and Heyman, 1985).
    /// </summary>
    /// <param name="transitions">A row for each state. They are overwritten.</param>
    /// <param name="distribution">The result.</param>
    public static void Stationary(Span<double> transitions, Span<double> distribution)
    {
        var states = distribution.Length;
        foreach (ref var transition in transitions)
        {
            transition += Leak;
        }

        for (var last = states - 1; last > 0; last--)
        {
            var exits = transitions.Slice(last * states, last);
            var leaving = Distribution.Sum(exits);
            for (var from = 0; from < last; from++)
            {
                var visits = transitions[(from * states) + last] /= leaving;
                for (var to = 0; to < last; to++)
                {
                    transitions[(from * states) + to] += visits * exits[to];
                }
            }
        }

        distribution[0] = 1;
        for (var to = 1; to < states; to++)
        {
            distribution[to] = 0;
            for (var from = 0; from < to; from++)
            {
                distribution[to] += distribution[from] * transitions[(from * states) + to];
            }
        }

        Distribution.Proportional(distribution, distribution);
    }
}
