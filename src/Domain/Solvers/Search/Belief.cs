namespace DistSim.Solvers.Search;

/// <summary>How MAX reads its list of opponent models (Li, Zanuttini and Ventos, 2023, section 5).</summary>
internal enum BeliefKind
{
    /// <summary>MIN may do anything.</summary>
    None,

    /// <summary>MIN draws a model by the weights.</summary>
    Probabilistic,

    /// <summary>MIN follows the first model, and each later one only breaks ties.</summary>
    Lexicographic,

    /// <summary>MIN follows whichever model is worst for MAX.</summary>
    Nondeterministic,
}

/// <summary>What MAX believes about MIN, which fixes what a strategy is worth.</summary>
internal sealed record Belief(BeliefKind Kind)
{
    public static Belief None { get; } = new(BeliefKind.None);

    /// <summary>By model, for a probabilistic belief.</summary>
    public Rational[] Weights { get; init; } = [];

    /// <summary>The probability p∞ that MIN follows no model (section 6).</summary>
    public Rational Unknown
    {
        get => Kind == BeliefKind.None ? 1 : field;
        init;
    }

    /// <summary>
    /// All that matters of the payoffs against the models. It is linear, so it adds up over subtrees.
    /// </summary>
    public Rational[] Summarise(ReadOnlySpan<Rational> payoffs) => Kind switch
    {
        BeliefKind.None => [],
        BeliefKind.Probabilistic => [Rational.Dot(Weights, payoffs)],
        _ => [.. payoffs],
    };

    /// <summary>The payoff that MAX counts on if MIN follows a model.</summary>
    public Rational Gain(Rational[] summary) => Kind switch
    {
        BeliefKind.None => 0,
        BeliefKind.Nondeterministic => summary.Min(),
        _ => summary[0],
    };

    /// <summary>The least by which one summary's gain beats another's, whatever is later added to both.</summary>
    public Rational Lead(Rational[] summary, Rational[] other)
    {
        var lead = summary[0] - other[0];
        for (var model = 1; Kind == BeliefKind.Nondeterministic && model < summary.Length; model++)
        {
            lead = Rational.Min(lead, summary[model] - other[model]);
        }

        return lead;
    }

    /// <summary>The modified maxmin objective of section 6.</summary>
    public Rational Value(Rational gain, Rational guarantee) => ((1 - Unknown) * gain) + (Unknown * guarantee);

    /// <summary>Orders two summaries of equal value.</summary>
    public int BreakTie(Rational[] summary, Rational[] other) =>
        Kind == BeliefKind.Lexicographic ? summary.AsSpan(1).SequenceCompareTo(other.AsSpan(1)) : 0;
}
