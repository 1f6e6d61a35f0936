namespace DistSim.Solvers.Search.Levels;

/// <summary>How a level reads the opponent's lower levels (Li, Zanuttini and Ventos, 2023, section 7.0.2).</summary>
internal enum Response
{
    /// <summary>The level just below, with ties broken by the one below that, and so on.</summary>
    Lexicographic,

    /// <summary>Only the level just below.</summary>
    Iterative,

    /// <summary>Each level with a given weight.</summary>
    Probabilistic,

    /// <summary>Each level with a Poisson weight: the cognitive hierarchy of Camerer, Ho and Chong (2004).</summary>
    Poisson,

    /// <summary>Whichever level is worst.</summary>
    Nondeterministic,
}

/// <summary>The strategies of level 0.</summary>
internal enum Ground
{
    /// <summary>The pure maxmin strategies under the best-defence model.</summary>
    Maxmin,

    /// <summary>All pure strategies.</summary>
    Uniform,
}

/// <summary>How equally good strategies become one.</summary>
internal enum Aggregation
{
    Uniform,
    First,
}

/// <summary>
/// The ready-made parts of a <see cref="Hierarchy"/>. The defaults are those of the paper's bridge deal.
/// </summary>
internal sealed record Reasoning
{
    public const double DefaultTau = 1.5;

    public Ground Ground { get; init; }

    public Aggregation Aggregation { get; init; }

    public Response Response { get; init; }

    /// <summary>The mean of the Poisson distribution.</summary>
    public Rational Tau { get; init; } = Rounding.ToFraction(DefaultTau);

    /// <summary>
    /// By level from 0. Levels past the end weigh nothing, and with no weight at all they weigh the same.
    /// </summary>
    public Rational[] Weights { get; init; } = [];

    /// <summary>The probability that the opponent is at none of the lower levels.</summary>
    public Rational Unknown { get; init; }

    public Hierarchy Hierarchy => new(
        (view, budget) => Ground == Ground.Uniform
            ? StrategySet.All
            : StrategySet.BestIn(new Problem<int>(view, Belief.None, [], budget)),
        set => Aggregation == Aggregation.Uniform ? set.UniformMixture() : set.First(),
        (view, lower, budget) => StrategySet.BestIn(new Problem<int>(view, BeliefAt(lower.Count), lower, budget)));

    /// <summary>What a level above 0 believes about the opponent's lower levels, the highest first.</summary>
    public Belief BeliefAt(int level) => Response switch
    {
        Response.Lexicographic => new Belief(BeliefKind.Lexicographic) { Unknown = Unknown },
        Response.Nondeterministic => new Belief(BeliefKind.Nondeterministic) { Unknown = Unknown },
        _ => new Belief(BeliefKind.Probabilistic)
        {
            Weights = Rational.Shares([.. Enumerable.Range(0, level).Reverse().Select(lower => Weight(lower, level))]),
            Unknown = Unknown,
        },
    };

    /// <summary>The Poisson distribution's factor e^−τ cancels, which leaves exact weights.</summary>
    private Rational Weight(int lower, int level) => Response switch
    {
        Response.Iterative => lower == level - 1 ? 1 : 0,
        Response.Poisson => Enumerable.Range(1, lower).Aggregate((Rational)1, (weight, k) => weight * Tau / k),
        _ => Weights.ElementAtOrDefault(lower),
    };
}
