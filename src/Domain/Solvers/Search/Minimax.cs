namespace DistSim.Solvers.Search;

/// <summary>
/// The parameters of the generic minimax: its situational values, their evaluation and two operators.
/// </summary>
internal interface IValuation<TValue>
{
    /// <param name="expected">What the leaf adds to MAX's payoff against each model.</param>
    /// <param name="payoffs">By type.</param>
    /// <param name="types">Those whose worst case counts.</param>
    TValue Evaluate(ReadOnlySpan<Rational> expected, ReadOnlySpan<Rational> payoffs, int[] types);

    TValue Max(TValue left, TValue right);

    TValue Min(TValue left, TValue right);

    /// <summary>A child's value as its parent sees it: the same, with one more step in its strategies.</summary>
    /// <param name="value">The child's.</param>
    /// <param name="move">What leads to the child.</param>
    /// <param name="choices">How many moves MAX has at the parent, which is 1 if MIN moves there.</param>
    TValue Through(TValue value, int move, int choices);
}

/// <summary>Algorithm 1 of Li, Zanuttini and Ventos (2023). It holds one value for each ancestor of a node.</summary>
internal sealed class Minimax<TNode, TValue>(Problem<TNode> problem, IValuation<TValue> valuation)
    where TNode : struct
{
    private const int MostRemembered = 1_000_000;

    private readonly IRules<TNode> _rules = problem.Rules;
    private readonly Budget _budget = problem.Budget;
    private readonly BeliefStates<TNode> _beliefs = new(problem.Rules.Prior, problem.BelievedModels);
    private readonly bool _fearsUnknown = !problem.Belief.Unknown.IsZero;
    private readonly bool _skipsUnreached = problem.Belief.Unknown.IsZero && problem.Prunes(Pruning.Unreached);

    /// <summary>With models, a value depends on the line of play through the belief states.</summary>
    private readonly Dictionary<TNode, TValue>? _remembered =
        problem.Belief.Kind == BeliefKind.None && problem.Prunes(Pruning.Transpositions) ? [] : null;

    public TValue ValueOf(in TNode node)
    {
        _budget.VisitNode();
        var mover = _rules.MoverAt(node);
        if (mover == Mover.Nobody)
        {
            var payoffs = _rules.Payoffs(node);
            return valuation.Evaluate(_beliefs.Weigh(payoffs), payoffs, _fearsUnknown ? _rules.TypesAt(node) : []);
        }

        var isJunction = _remembered is not null && _rules.IsJunction(node);
        if (isJunction && _remembered!.TryGetValue(node, out var known))
        {
            return known;
        }

        var value = mover == Mover.Max ? Maximise(node) : Minimise(node);
        if (isJunction && _remembered!.Count < MostRemembered)
        {
            _remembered[node] = value;
        }

        return value;
    }

    private TValue Maximise(in TNode node)
    {
        var moves = _rules.MoveCount(node);
        var value = valuation.Through(ValueOf(_rules.After(node, 0)), 0, moves);
        for (var move = 1; move < moves; move++)
        {
            value = valuation.Max(value, valuation.Through(ValueOf(_rules.After(node, move)), move, moves));
        }

        return value;
    }

    private TValue Minimise(in TNode node)
    {
        TValue value = default!;
        var isFirst = true;
        var moves = _rules.MoveCount(node);
        for (var move = 0; move < moves; move++)
        {
            if (_beliefs.Enter(node, move) || !_skipsUnreached)
            {
                var child = valuation.Through(ValueOf(_rules.After(node, move)), move, choices: 1);
                value = isFirst ? child : valuation.Min(value, child);
                isFirst = false;
            }

            _beliefs.Leave();
        }

        return value;
    }
}
