using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Inference;

/// <summary>
/// Algorithm 4 of Rakowski (2011), under either reading of its last line. Neither is CFR: it keeps no cumulative
/// regret, and its forward message includes the player's own moves.
/// </summary>
internal sealed class ThesisCounterfactualRegret : IUpdate<Linear>
{
    private readonly Step _step;

    private ThesisCounterfactualRegret(Step step) => _step = step;

    /// <summary>An action's new weight, from its probability π, its share r of the regret, and i = 1 / c.</summary>
    private delegate double Step(double probability, double share, long iteration);

    /// <summary>π (1 + c r).</summary>
    public static ThesisCounterfactualRegret AsPrinted { get; } =
        new((probability, share, iteration) => probability * (1 + (share / iteration)));

    /// <summary>(1 − c) π + c r: the cumulative moving average that section 3.2.1 describes.</summary>
    public static ThesisCounterfactualRegret Averaged { get; } =
        new((probability, share, iteration) => ((1 - (1.0 / iteration)) * probability) + (share / iteration));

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
            policy[action] = _step(policy[action], share, evidence.Iteration);
        }

        Distribution.Proportional(policy, policy);
    }
}
