using DistSim.Core.Randomness;
using DistSim.Solvers.Search;
using DistSim.Solvers.Search.Files;

namespace DistSim.Solvers.Tests.Search;

/// <summary>A small game with models. Its numbers are few, so that ties and zero probabilities are common.</summary>
internal sealed class RandomGame
{
    private const int MostStrategies = 36;

    private readonly List<TypedNode> _nodes = [];
    private readonly int _types;
    private int _strategies = 1;
    private Rng _rng;

    public RandomGame(int seed)
    {
        _rng = new Rng((ulong)seed);
        _types = 1 + _rng.Below(4);
        AddNode(depth: 0);
        Game = new TypedGame([Odds(_types)], [.. _nodes]);
        Models = [.. Enumerable.Range(0, 1 + _rng.Below(3)).Select(_ => new PlayTable([.. _nodes.Select(Play)]))];
        Weights = Odds(Models.Length);
        Unknown = Rational.Of(1 + _rng.Below(10), 10);
    }

    public TypedGame Game { get; }

    public IOpponentModel<int>[] Models { get; }

    public Rational[] Weights { get; }

    public Rational Unknown { get; }

    public Problem<int> Problem(BeliefKind kind, bool doubts) => new(
        Game.Views(Mover.Max)[0],
        new Belief(kind) { Weights = Weights, Unknown = doubts ? Unknown : 0 },
        Models,
        new Budget());

    private int AddNode(int depth)
    {
        var index = _nodes.Count;
        var moves = 2 + (_rng.Below(4) / 3);
        var mover = _rng.Happens(depth == 0 ? 0.25 : 0.6) ? Mover.Max : Mover.Min;
        if (_rng.Below(4) < depth || (mover == Mover.Max && _strategies * moves > MostStrategies))
        {
            Rational[] payoffs = [.. Enumerable.Range(0, _types).Select(_ => Rational.Of(_rng.Below(5) - 1, 3))];
            _nodes.Add(new TypedNode("", Mover.Nobody, [], [], [payoffs]));
            return index;
        }

        _strategies *= mover == Mover.Max ? moves : 1;
        var children = new int[moves];
        _nodes.Add(new TypedNode($"n{index}", mover, [.. children.Select((_, move) => $"m{move}")], children, []));
        for (var move = 0; move < moves; move++)
        {
            children[move] = AddNode(depth + 1);
        }

        return index;
    }

    private Rational[][] Play(TypedNode node) =>
        node.Mover == Mover.Min ? [.. Enumerable.Range(0, _types).Select(_ => Odds(node.Children.Length))] : [];

    private Rational[] Odds(int count) =>
        Rational.Shares([.. Enumerable.Range(0, count).Select(_ => (Rational)_rng.Below(3))]);
}
