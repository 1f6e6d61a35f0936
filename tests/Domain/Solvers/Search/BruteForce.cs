using DistSim.Solvers.Search;

namespace DistSim.Solvers.Tests.Search;

/// <summary>Answers a problem from the definitions, by listing every pure strategy of MAX.</summary>
internal sealed class BruteForce
{
    private readonly IRules<int> _rules;
    private readonly Belief _belief;
    private readonly IReadOnlyList<IOpponentModel<int>> _models;

    public BruteForce(Problem<int> problem)
    {
        (_rules, _belief, _models, _) = problem;
        Strategies = [.. StrategiesFrom(_rules.Root)];
    }

    public List<Strategy> Strategies { get; }

    /// <summary>The value, followed by whatever breaks ties.</summary>
    public Rational[] Score(Strategy strategy)
    {
        var payoffs = _models.Select(model => Payoff(strategy, model)).ToArray();
        var worst = _belief.Unknown.IsZero ? 0 : Payoff(strategy, model: null);
        var gain = Gains(payoffs).Min();
        var value = ((1 - _belief.Unknown) * gain) + (_belief.Unknown * worst);
        return _belief.Kind == BeliefKind.Lexicographic ? [value, .. payoffs[1..]] : [value];
    }

    public (Rational[] Score, List<Strategy> Strategies) Best()
    {
        var scores = Strategies.ConvertAll(Score);
        var best = scores.Aggregate((one, other) => one.AsSpan().SequenceCompareTo(other) >= 0 ? one : other);
        return (best, [.. Strategies.Where((_, at) => scores[at].SequenceEqual(best))]);
    }

    /// <summary>Solves the normal form exactly, adding MIN's best replies as columns until none is better.</summary>
    public Rational MixedValue()
    {
        var leaves = Strategies.ConvertAll(strategy => Reaches(strategy));
        var gains = Strategies.ConvertAll(strategy => Gains([.. _models.Select(model => Payoff(strategy, model))]));
        var columns = new List<Rational[]>();
        var (value, mixture) = ((Rational?)null, Rational.Shares(new Rational[Strategies.Count]));
        while (true)
        {
            var reach = leaves[0].Keys.ToDictionary(leaf => leaf, leaf => Mean(leaves.Select(own => own[leaf])));
            var replies = _rules.Prior.Select((_, type) => Reply(_rules.Root, type, reach).Leaves).ToList();
            var model = Enumerable.Range(0, gains[0].Length).MinBy(at => Mean(gains.Select(gain => gain[at])));
            columns.Add([.. leaves.Zip(gains, (own, gain) =>
                ((1 - _belief.Unknown) * gain[model]) + (_belief.Unknown * Against(replies, own)))]);
            if (Mean(columns[^1]) == value)
            {
                return value.Value;
            }

            (value, mixture) = MatrixGame.Solve(columns);
        }

        Rational Mean(IEnumerable<Rational> byStrategy) => Rational.Dot(mixture, [.. byStrategy]);
    }

    /// <summary>By leaf: the probability that MAX's own moves lead there.</summary>
    public Dictionary<int, Rational> Reaches(Strategy strategy)
    {
        var reaches = new Dictionary<int, Rational>();
        Walk(_rules.Root, strategy, 1);
        return reaches;

        void Walk(int node, Strategy play, Rational reach)
        {
            var moves = _rules.MoveCount(node);
            if (moves == 0)
            {
                reaches[node] = reach;
            }

            for (var move = 0; move < moves; move++)
            {
                var odds = _rules.MoverAt(node) == Mover.Max ? play.Probability(move, moves) : 1;
                Walk(_rules.After(node, move), play.After(move), reach * odds);
            }
        }
    }

    private Rational[] Gains(Rational[] payoffs) => _belief.Kind switch
    {
        BeliefKind.None => [0],
        BeliefKind.Probabilistic => [Rational.Dot(_belief.Weights, payoffs)],
        BeliefKind.Lexicographic => [payoffs[0]],
        _ => payoffs,
    };

    private Rational Against(List<int[]> replies, Dictionary<int, Rational> reach) => Rational.Dot(
        _rules.Prior,
        [.. replies.Select((open, type) =>
            Rational.Sum([.. open.Select(leaf => reach[leaf] * _rules.Payoffs(leaf)[type])]))]);

    /// <summary>A type's best reply, as the leaves that it leaves open.</summary>
    private (Rational Payoff, int[] Leaves) Reply(int node, int type, Dictionary<int, Rational> reach)
    {
        var children = Enumerable
            .Range(0, _rules.MoveCount(node))
            .Select(move => Reply(_rules.After(node, move), type, reach));
        return _rules.MoverAt(node) switch
        {
            Mover.Nobody => (reach[node] * _rules.Payoffs(node)[type], [node]),
            Mover.Min => children.MinBy(child => child.Payoff),
            _ => children.Aggregate((one, other) => (one.Payoff + other.Payoff, [.. one.Leaves, .. other.Leaves])),
        };
    }

    /// <summary>With no model, against the best reply.</summary>
    private Rational Payoff(Strategy strategy, IOpponentModel<int>? model)
    {
        return Rational.Dot(_rules.Prior, [.. _rules.Prior.Select((_, type) => From(_rules.Root, strategy, type))]);

        Rational From(int node, Strategy play, int type)
        {
            var (mover, moves) = (_rules.MoverAt(node), _rules.MoveCount(node));
            Rational? total = null;
            for (var move = 0; move < moves; move++)
            {
                var odds = mover == Mover.Max
                    ? play.Probability(move, moves)
                    : model?.Probability(node, type, move) ?? 1;
                var payoff = odds.IsZero ? 0 : odds * From(_rules.After(node, move), play.After(move), type);
                total = mover == Mover.Min && model is null
                    ? Rational.Min(total ?? payoff, payoff)
                    : (total ?? 0) + payoff;
            }

            return total ?? _rules.Payoffs(node)[type];
        }
    }

    private IEnumerable<Strategy> StrategiesFrom(int node)
    {
        var moves = Enumerable.Range(0, _rules.MoveCount(node)).ToList();
        var below = moves.Aggregate(
            (IEnumerable<Strategy[]>)[[]],
            (sofar, move) => sofar.SelectMany(_ => StrategiesFrom(_rules.After(node, move)), Append));
        return _rules.MoverAt(node) == Mover.Max
            ? below.SelectMany(next => moves.Select(chosen =>
                new Strategy([.. moves.Select(move => (Rational)(move == chosen ? 1 : 0))], next)))
            : below.Select(next => new Strategy(null, next));

        static Strategy[] Append(Strategy[] earlier, Strategy next) => [.. earlier, next];
    }
}
