using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Inference;

/// <summary>
/// The textbook rule w(a) ← w(a) (1 - η l(a)) at every information set, on counterfactual losses in [0, 1]
/// (Cesa-Bianchi, Mansour and Stoltz, 2005).
/// </summary>
/// <param name="tree">The game.</param>
/// <param name="horizon">The planned iterations, T. With n actions, η = √(ln n / T) gives regret O(√T).</param>
internal sealed class PolynomialWeights(GameTree tree, long horizon) : IUpdate<Linear>
{
    /// <summary>The regret bound holds up to this η.</summary>
    private const double HighestRate = 0.5;

    /// <summary>A weight that underflowed to zero could never recover.</summary>
    private const double LeastWeight = 1e-200;

    /// <summary>By set. Losses are measured against this, or a set that is seldom reached would barely learn.</summary>
    private readonly double[] _highestReaches = new double[tree.InformationSets.Count];

    public bool IsCounterfactual => true;

    public void Apply(in Evidence evidence, Span<double> policy)
    {
        ref var highestReach = ref _highestReaches[evidence.Set.Index];
        highestReach = Math.Max(highestReach, evidence.Reach);
        if (highestReach == 0)
        {
            return;
        }

        var rate = Math.Min(HighestRate, Math.Sqrt(Math.Log(policy.Length) / horizon));
        for (var action = 0; action < policy.Length; action++)
        {
            var loss = (evidence.Reach - evidence.Rewards[action]) / highestReach;
            policy[action] = Math.Max(LeastWeight, policy[action] * (1 - (rate * loss)));
        }

        Distribution.Proportional(policy, policy);
    }
}
