namespace DistSim.Solvers.Inference;

/// <summary>
/// Algorithm 2 of Rakowski (2011): play each action as often as it was played in the games that were won. In
/// logarithms, because on a cycling game the probabilities underflow within a few thousand updates.
/// </summary>
internal sealed class ExactMStep : IUpdate<Logarithmic>
{
    public void Apply(in Evidence evidence, Span<double> policy)
    {
        var total = double.NegativeInfinity;
        for (var action = 0; action < policy.Length; action++)
        {
            total = Logarithmic.Add(total, policy[action] + evidence.Rewards[action]);
        }

        if (double.IsNegativeInfinity(total))
        {
            return; // No won game passes through this set, so the posterior is undefined.
        }

        for (var action = 0; action < policy.Length; action++)
        {
            policy[action] = policy[action] + evidence.Rewards[action] - total;
        }
    }
}
