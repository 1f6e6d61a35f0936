using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Inference;

/// <summary>The replaceable last line of Rakowski's (2011) training step.</summary>
/// <typeparam name="TArithmetic">How the policy and the evidence hold their numbers.</typeparam>
internal interface IUpdate<TArithmetic>
    where TArithmetic : IArithmetic
{
    /// <summary>
    /// Whether it minimises regret at each information set. The forward message then leaves out the player's own
    /// moves, the answer is the average strategy, and the game needs perfect recall (Zinkevich et al., 2008).
    /// </summary>
    bool IsCounterfactual => false;

    /// <summary>Replaces the policy at one information set.</summary>
    void Apply(in Evidence evidence, Span<double> policy);
}

/// <summary>What a forward-backward pass found at one information set h.</summary>
internal readonly ref struct Evidence
{
    /// <summary>Counted from 1.</summary>
    public required long Iteration { get; init; }

    public required InformationSet Set { get; init; }

    /// <summary>The sum of the forward messages α(s) over the states s of h.</summary>
    public required double Reach { get; init; }

    /// <summary>For each action a, r(h, a): the sum of α(s) β(s'), where a leads from s to s'.</summary>
    public required ReadOnlySpan<double> Rewards { get; init; }
}
