namespace DistSim.Solvers.Search;

/// <summary>A strategy, and what it is worth under the belief that it was found for.</summary>
internal sealed record Answer(Rational Value, Strategy Strategy);

/// <summary>
/// Finds MAX's best pure strategies, with the instance of <see cref="Minimax{TNode, TValue}"/> that fits.
/// </summary>
/// <remarks>Each method throws a <see cref="BudgetException"/> if the budget runs out.</remarks>
internal static class PureSearch
{
    /// <summary>Keeps no strategy, so a polynomial search needs memory only for the current line of play.</summary>
    public static Rational Value<TNode>(this Problem<TNode> problem)
        where TNode : struct => problem.Search(Keeping.Nothing).Value;

    public static Answer BestPure<TNode>(this Problem<TNode> problem)
        where TNode : struct
    {
        var (value, plan) = problem.Search(Keeping.OneStrategy);
        return new Answer(value, Strategy.Of(problem, plan, Strategy.First));
    }

    /// <summary>The uniform mixture of all the best pure strategies, weakly dominated ones included.</summary>
    public static Strategy MixtureOfBest<TNode>(this Problem<TNode> problem)
        where TNode : struct => Strategy.Of(problem, problem.Search(Keeping.AllTies).Plan, Strategy.Uniform);

    private static Achieved<Rational> Search<TNode>(this Problem<TNode> problem, Keeping keeping)
        where TNode : struct
    {
        var (rules, belief, _, budget) = problem;
        var planner = new Planner(keeping, budget);
        if (belief is { Kind: BeliefKind.Probabilistic, Unknown.IsZero: true })
        {
            return Run(new ExpectedPayoff(belief.Weights, planner));
        }

        if (belief is { Kind: BeliefKind.Lexicographic, Unknown.IsZero: true })
        {
            var (coefficients, plan) = Run(new LexicographicPayoff(planner));
            return new(coefficients[0], plan);
        }

        var reduction = new Reduction(rules.Prior, belief, problem.Pruning, planner, budget)
        {
            Floor = keeping == Keeping.AllTies && belief.Kind == BeliefKind.None ? problem.Value() : null,
        };
        return Choose(Run(new VectorSets(reduction, belief, planner, budget)), rules.Prior, belief, planner);

        TValue Run<TValue>(IValuation<TValue> valuation) =>
            new Minimax<TNode, TValue>(problem, valuation).ValueOf(rules.Root);
    }

    private static Achieved<Rational> Choose(VectorSet root, Rational[] prior, Belief belief, Planner planner)
    {
        var odds = Array.ConvertAll(root.Types, type => prior[type]);
        var ((value, _), plan) = root.Vectors
            .Select(vector => new Achieved<(Rational Value, Rational[] Summary)>(
                (belief.Value(belief.Gain(vector.Summary), Rational.Dot(odds, vector.Worst)), vector.Summary),
                vector.Plan))
            .Aggregate((best, next) => planner.Better(best, next, Compare(best.Value, next.Value)));
        return new(value, plan);

        int Compare((Rational Value, Rational[] Summary) one, (Rational Value, Rational[] Summary) other) =>
            one.Value == other.Value ? belief.BreakTie(one.Summary, other.Summary) : one.Value.CompareTo(other.Value);
    }
}
