using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Inference;

/// <summary>
/// Algorithm 4 of Rakowski (2011), as printed. It is not CFR: it keeps no cumulative regret, and its forward message
/// includes the player's own moves.
/// </summary>
internal sealed class ThesisCounterfactualRegret : IUpdate<Linear>
{
    public void Apply(in Evidence evidence, Span<double> policy)
    {
        // Section 3.2.2 sums α(s) (β(s') - β(s)), and β(s) is the policy's mean of β(s').
        var expected = Distribution.Expectation(policy, evidence.Rewards);
        var total = 0.0;
        foreach (var reward in evidence.Rewards)
        {
            total += Math.Max(0, reward - expected);
        }

        for (var action = 0; action < policy.Length; action++)
        {
            var share = total > 0 ? Math.Max(0, evidence.Rewards[action] - expected) / total : policy[action];
            policy[action] *= 1 + (share / evidence.Iteration);
        }

        Distribution.Proportional(policy, policy);
    }
}
