using DistSim.Core.Input;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Inference;

/// <summary>
/// Minimises swap regret at every information set (Blum and Mansour, 2005). Each action has an adviser that says, by
/// regret matching, what to play in its place. The policy is the stationary distribution of that advice.
/// </summary>
internal sealed class SwapRegret : IUpdate<Linear>
{
    public const int MaxActions = 1000;

    /// <summary>By set: a row of regrets for each adviser.</summary>
    private readonly double[][] _regrets;

    private readonly double[] _advice;

    public SwapRegret(GameTree tree)
    {
        var widest = tree.InformationSets.MaxBy(set => set.ActionCount);
        if (widest is { ActionCount: > MaxActions })
        {
            throw new InputException($"swap regret takes up to {MaxActions} actions at a time, and {widest} has more.");
        }

        _regrets = [.. tree.InformationSets.Select(set => new double[set.ActionCount * set.ActionCount])];
        _advice = new double[widest is null ? 0 : _regrets[widest.Index].Length];
    }

    public bool IsCounterfactual => true;

    public void Apply(in Evidence evidence, Span<double> policy)
    {
        var count = policy.Length;
        for (var adviser = 0; adviser < count; adviser++)
        {
            var regrets = _regrets[evidence.Set.Index].AsSpan(adviser * count, count);
            var advice = _advice.AsSpan(adviser * count, count);
            Distribution.Proportional(regrets, advice);
            var advised = Distribution.Expectation(advice, evidence.Rewards);
            for (var action = 0; action < count; action++)
            {
                regrets[action] += policy[adviser] * (evidence.Rewards[action] - advised);
            }

            Distribution.Proportional(regrets, advice);
        }

        MarkovChain.Stationary(_advice.AsSpan(0, count * count), policy);
    }
}
