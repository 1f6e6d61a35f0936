using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Inference;

/// <summary>Algorithm 3 of Rakowski (2011), as printed: π(a) grows by the factor 1 + r(h, a) / i.</summary>
internal sealed class ThesisExternalRegret : IUpdate<Linear>
{
    public void Apply(in Evidence evidence, Span<double> policy)
    {
        for (var action = 0; action < policy.Length; action++)
        {
            policy[action] *= 1 + (evidence.Rewards[action] / evidence.Iteration);
        }

        Distribution.Proportional(policy, policy);
    }
}
