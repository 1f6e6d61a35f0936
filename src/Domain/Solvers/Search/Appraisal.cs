namespace DistSim.Solvers.Search;

/// <summary>What a given strategy earns, worked out exactly and apart from any search.</summary>
/// <param name="Payoffs">Against each model.</param>
/// <param name="Guarantee">Against an opponent who knows the strategy and plays best.</param>
internal sealed record Appraisal(Rational[] Payoffs, Rational Guarantee)
{
    /// <summary>Its payoff if MIN follows a model.</summary>
    public Rational Gain(Belief belief) => belief.Gain(belief.Summarise(Payoffs));

    public Rational Value(Belief belief) => belief.Value(Gain(belief), Guarantee);

    public static Appraisal Of<TNode>(Problem<TNode> problem, Strategy strategy)
        where TNode : struct
    {
        var rules = problem.Rules;
        var beliefs = new BeliefStates<TNode>(rules.Prior, problem.Models);
        var payoffs = new Rational[problem.Models.Count];
        var worst = Walk(rules.Root, strategy, reach: 1);
        return new Appraisal(payoffs, Rational.Dot(rules.Prior, Array.ConvertAll(worst, payoff => payoff ?? 0)));

        // Adds to the payoffs, and returns the worst case by type: null for a type that cannot be here.
        Rational?[] Walk(TNode node, Strategy play, Rational reach)
        {
            problem.Budget.VisitNode();
            var byType = new Rational?[rules.Prior.Length];
            var mover = rules.MoverAt(node);
            if (mover == Mover.Nobody)
            {
                var leaf = rules.Payoffs(node);
                var expected = beliefs.Weigh(leaf);
                for (var model = 0; model < payoffs.Length; model++)
                {
                    payoffs[model] += reach * expected[model];
                }

                foreach (var type in rules.TypesAt(node))
                {
                    byType[type] = leaf[type];
                }

                return byType;
            }

            for (var move = 0; move < rules.MoveCount(node); move++)
            {
                if (mover == Mover.Min)
                {
                    beliefs.Enter(node, move);
                    var child = Walk(rules.After(node, move), play.After(move), reach);
                    Combine(byType, child, (sofar, next) => Rational.Min(sofar ?? next, next));
                    beliefs.Leave();
                }
                else if (play.Probability(move, rules.MoveCount(node)) is { IsZero: false } probability)
                {
                    var child = Walk(rules.After(node, move), play.After(move), reach * probability);
                    Combine(byType, child, (sofar, next) => (sofar ?? 0) + (probability * next));
                }
            }

            return byType;
        }
    }

    private static void Combine(Rational?[] byType, Rational?[] child, Func<Rational?, Rational, Rational> combine)
    {
        for (var type = 0; type < byType.Length; type++)
        {
            if (child[type] is { } payoff)
            {
                byType[type] = combine(byType[type], payoff);
            }
        }
    }
}
