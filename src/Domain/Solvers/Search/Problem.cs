namespace DistSim.Solvers.Search;

/// <summary>Ways to save work. None of them changes a value.</summary>
[Flags]
internal enum Pruning
{
    None = 0,

    /// <summary>Skips the moves of MIN that no model makes, when MIN surely follows one.</summary>
    Unreached = 1,

    /// <summary>Drops weakly dominated vectors (section 4.0.3).</summary>
    Dominance = 2,

    /// <summary>Drops vectors whose loss against the models outweighs their safety (equation 3).</summary>
    Outweighed = 4,

    /// <summary>Searches a position once however many lines lead to it, when there is no model.</summary>
    Transpositions = 8,

    All = Unreached | Dominance | Outweighed | Transpositions,
}

/// <summary>A game, and what MAX believes about its opponent there.</summary>
internal sealed record Problem<TNode>(
    IRules<TNode> Rules, Belief Belief, IReadOnlyList<IOpponentModel<TNode>> Models, Budget Budget)
    where TNode : struct
{
    public Pruning Pruning { get; init; } = Pruning.All;

    public IReadOnlyList<IOpponentModel<TNode>> BelievedModels => Belief.Kind == BeliefKind.None ? [] : Models;

    public bool Prunes(Pruning kind) => (Pruning & kind) != 0;
}
