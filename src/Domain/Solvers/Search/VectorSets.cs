namespace DistSim.Solvers.Search;

/// <summary>An annotated vector: what some strategies earn in a subtree.</summary>
/// <param name="Summary">Against the models; see <see cref="Belief.Summarise"/>.</param>
/// <param name="Worst">Against the best play of each of the set's types.</param>
/// <param name="Plan">The strategies.</param>
internal readonly record struct Annotated(Rational[] Summary, Rational[] Worst, Plan? Plan);

/// <param name="Types">Those that can reach the subtree. The paper gives the others a payoff of +∞.</param>
/// <param name="Vectors">Never changed once the set is made.</param>
internal sealed record VectorSet(int[] Types, List<Annotated> Vectors);

/// <summary>
/// Proposition 6: MAX unites sets, and MIN combines each pair by adding the summaries and taking the worse payoffs.
/// With no model the summaries are empty, which is Proposition 1. With p∞ = 0 no type is feared, which is Proposition
/// 5.
/// </summary>
internal sealed class VectorSets(Reduction reduction, Belief belief, Planner planner, Budget budget)
    : IValuation<VectorSet>
{
    public VectorSet Evaluate(ReadOnlySpan<Rational> expected, ReadOnlySpan<Rational> payoffs, int[] types)
    {
        var worst = new Rational[types.Length];
        for (var at = 0; at < types.Length; at++)
        {
            worst[at] = payoffs[types[at]];
        }

        return new VectorSet(types, [new Annotated(belief.Summarise(expected), worst, null)]);
    }

    public VectorSet Max(VectorSet left, VectorSet right) => reduction.Unite(left, right.Vectors);

    public VectorSet Min(VectorSet left, VectorSet right)
    {
        var types = left.Types == right.Types ? left.Types : Union(left.Types, right.Types);
        return reduction.Unite(new VectorSet(types, []), Pairs(left, right, types));
    }

    public VectorSet Through(VectorSet value, int move, int choices) => planner.Keeping == Keeping.Nothing
        ? value
        : value with
        {
            Vectors = value.Vectors.ConvertAll(
                vector => vector with { Plan = planner.Step(move, choices, vector.Plan) }),
        };

    private static int[] Union(int[] left, int[] right)
    {
        Span<int> both = [.. left, .. right];
        both.Sort();
        var count = 0;
        foreach (var type in both)
        {
            if (count == 0 || both[count - 1] != type)
            {
                both[count++] = type;
            }
        }

        return count == left.Length ? left : [.. both[..count]];
    }

    private IEnumerable<Annotated> Pairs(VectorSet left, VectorSet right, int[] types)
    {
        foreach (var one in left.Vectors)
        {
            foreach (var other in right.Vectors)
            {
                budget.MakeVector();
                var summary = one.Summary.Length == 0 ? [] : new Rational[one.Summary.Length];
                for (var model = 0; model < summary.Length; model++)
                {
                    summary[model] = one.Summary[model] + other.Summary[model];
                }

                var worst = types.Length == 0 ? [] : new Rational[types.Length];
                for (int at = 0, i = 0, j = 0; at < types.Length; at++)
                {
                    var isLeft = i < left.Types.Length && left.Types[i] == types[at];
                    var isRight = j < right.Types.Length && right.Types[j] == types[at];
                    worst[at] = isLeft && isRight ? Rational.Min(one.Worst[i++], other.Worst[j++])
                        : isLeft ? one.Worst[i++]
                        : other.Worst[j++];
                }

                yield return new Annotated(summary, worst, planner.Both(one.Plan, other.Plan));
            }
        }
    }
}
