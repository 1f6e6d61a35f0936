namespace DistSim.Solvers.Search;

/// <summary>Keeps sets of vectors small (Li, Zanuttini and Ventos, 2023, sections 4.0.3 and 6.0.3).</summary>
internal sealed class Reduction(Rational[] prior, Belief belief, Pruning pruning, Planner planner, Budget budget)
{
    /// <summary>A dominated strategy may still tie at the root, so a search for all ties only merges equals.</summary>
    private readonly bool _onlyMerges =
        planner.Keeping == Keeping.AllTies || (pruning & (Pruning.Dominance | Pruning.Outweighed)) == 0;

    /// <summary>Equation 3 implies dominance, and adds nothing to it unless there are both models and fears.</summary>
    private readonly bool _weighs =
        pruning.HasFlag(Pruning.Outweighed) && belief.Kind != BeliefKind.None && !belief.Unknown.IsZero;

    private readonly Rational _known = 1 - belief.Unknown;

    /// <summary>
    /// The pure maxmin value, if it is known already. MIN's operator only lowers a vector, so one that is worth less
    /// is part of no best strategy.
    /// </summary>
    public Rational? Floor { get; init; }

    /// <summary>A reduced set with more vectors, which have the same types.</summary>
    public VectorSet Unite(VectorSet set, IEnumerable<Annotated> more) =>
        set with { Vectors = _onlyMerges ? Merge(set.Vectors.Concat(more)) : Sift(set, more) };

    private List<Annotated> Sift(VectorSet set, IEnumerable<Annotated> more)
    {
        List<Annotated> kept = [.. set.Vectors];
        foreach (var vector in more)
        {
            var rival = 0;
            while (rival < kept.Count && !Covers(kept[rival], vector, set.Types))
            {
                rival++;
            }

            budget.Spend(1 + rival);
            if (rival < kept.Count)
            {
                continue;
            }

            var count = 0;
            for (var at = 0; at < kept.Count; at++)
            {
                if (!Covers(vector, kept[at], set.Types))
                {
                    kept[count++] = kept[at];
                }
            }

            kept.RemoveRange(count, kept.Count - count);
            kept.Add(vector);
            budget.Spend(rival);
        }

        return kept;
    }

    private List<Annotated> Merge(IEnumerable<Annotated> vectors)
    {
        var places = new Dictionary<Annotated, int>(SamePayoffs.Instance);
        var kept = new List<Annotated>();
        foreach (var vector in vectors.Where(vector => !IsBelowFloor(vector)))
        {
            if (places.TryGetValue(vector, out var place))
            {
                kept[place] = vector with { Plan = planner.Either(kept[place].Plan, vector.Plan) };
            }
            else
            {
                budget.Keep();
                places[vector] = kept.Count;
                kept.Add(vector);
            }
        }

        return kept;
    }

    private bool IsBelowFloor(Annotated vector) =>
        Floor is { } floor && vector.Worst.Length == prior.Length && Rational.Dot(prior, vector.Worst) < floor;

    /// <summary>
    /// Whether MAX is never worse off with one vector than with another, whatever the rest of the game.
    /// </summary>
    private bool Covers(in Annotated one, in Annotated other, int[] types) => _weighs
        ? Outweighs(one, other, types)
        : IsAtLeast(one.Worst, other.Worst) && IsAtLeast(one.Summary, other.Summary);

    private static bool IsAtLeast(Rational[] one, Rational[] other)
    {
        for (var at = 0; at < one.Length; at++)
        {
            if (one[at] < other[at])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Equation 3.</summary>
    private bool Outweighs(in Annotated one, in Annotated other, int[] types)
    {
        var margin = _known * belief.Lead(one.Summary, other.Summary);
        for (var at = 0; at < types.Length && margin.Sign >= 0; at++)
        {
            if (one.Worst[at] < other.Worst[at])
            {
                margin += belief.Unknown * prior[types[at]] * (one.Worst[at] - other.Worst[at]);
            }
        }

        return margin.Sign > 0 || (margin.IsZero && belief.BreakTie(one.Summary, other.Summary) >= 0);
    }

    private sealed class SamePayoffs : IEqualityComparer<Annotated>
    {
        public static SamePayoffs Instance { get; } = new();

        public bool Equals(Annotated x, Annotated y) =>
            x.Summary.SequenceEqual(y.Summary) && x.Worst.SequenceEqual(y.Worst);

        public int GetHashCode(Annotated vector) => vector.Summary.Concat(vector.Worst).Aggregate(0, HashCode.Combine);
    }
}
