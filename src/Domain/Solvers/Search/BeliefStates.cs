namespace DistSim.Solvers.Search;

/// <summary>
/// The non-normalised belief states along the current line of play (Li, Zanuttini and Ventos, 2023, section 5.0.1): for
/// each model and type, the probability that MIN has that type and makes the moves so far.
/// </summary>
internal sealed class BeliefStates<TNode>
    where TNode : struct
{
    private readonly IOpponentModel<TNode>[] _models;
    private readonly int _types;
    private readonly Rational[] _payoffs;

    /// <summary>By the number of MIN's moves: one model's state after another.</summary>
    private readonly List<Rational[]> _states;

    private int _depth;

    public BeliefStates(Rational[] prior, IEnumerable<IOpponentModel<TNode>> models)
    {
        _models = [.. models];
        _types = prior.Length;
        _payoffs = new Rational[_models.Length];
        _states = [[.. _models.SelectMany(_ => prior)]];
    }

    /// <summary>Follows a move of MIN, until <see cref="Leave"/>.</summary>
    /// <returns>Whether any model gets here.</returns>
    public bool Enter(in TNode node, int move)
    {
        var before = _states[_depth++];
        if (_depth == _states.Count)
        {
            _states.Add(new Rational[before.Length]);
        }

        var after = _states[_depth];
        var isReached = false;
        var at = 0;
        foreach (var model in _models)
        {
            for (var type = 0; type < _types; type++, at++)
            {
                ref readonly var belief = ref before[at];
                var updated = belief.IsZero ? default : belief * model.Probability(node, type, move);
                isReached |= !updated.IsZero;
                after[at] = updated;
            }
        }

        return isReached;
    }

    public void Leave() => _depth--;

    /// <summary>What a leaf adds to MAX's payoff against each model. The next call overwrites it.</summary>
    public ReadOnlySpan<Rational> Weigh(ReadOnlySpan<Rational> payoffs)
    {
        for (var model = 0; model < _models.Length; model++)
        {
            _payoffs[model] = Rational.Dot(_states[_depth].AsSpan(model * _types, _types), payoffs);
        }

        return _payoffs;
    }
}
