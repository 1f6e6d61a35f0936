using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Search;

/// <summary>
/// A belief as an ordinary zero-sum tree, whose equilibrium is the mixed maxmin under that belief. Unseen by MAX,
/// chance decides whether MIN is free. If it is, MIN learns its type and plays. If not, chance or MIN picks a model,
/// and chance plays for it. This takes the place of the paper's separation oracles (sections 5.0.4 and 6.0.1).
/// </summary>
internal sealed class BeliefTree<TNode>
    where TNode : struct
{
    private readonly Problem<TNode> _problem;
    private readonly IRules<TNode> _rules;
    private readonly TreeBuilder _builder = new("", ["MAX", "MIN"]);
    private readonly Line _start = new();
    private int _sets;

    public BeliefTree(Problem<TNode> problem)
    {
        _problem = problem;
        _rules = problem.Rules;
        var unknown = problem.Belief.Unknown;
        AddChance([unknown, 1 - unknown], branch => (branch == 0 ? () => AddTypes(model: null) : (Action)AddModels)());
        Tree = _builder.Build();
    }

    public GameTree Tree { get; }

    /// <summary>MAX's part of a profile of <see cref="Tree"/>.</summary>
    public Strategy StrategyIn(Profile profile) => StrategyFrom(_start, profile);

    private static Strategy StrategyFrom(Line? line, Profile profile) => line?.Next is null
        ? Strategy.First
        : new Strategy(
            line.Set is null ? null : Rounding.ToDistribution(profile[line.Set]),
            Array.ConvertAll(line.Next, next => StrategyFrom(next, profile)));

    private void AddModels()
    {
        var models = _problem.Models;
        if (_problem.Belief.Kind == BeliefKind.Probabilistic)
        {
            AddChance(_problem.Belief.Weights, model => AddTypes(models[model]));
            return;
        }

        _builder.AddMove(NewSet(Mover.Min, models.Count));
        foreach (var model in models)
        {
            AddTypes(model);
        }
    }

    private void AddTypes(IOpponentModel<TNode>? model) =>
        AddChance(_rules.Prior, type => AddPlay(_rules.Root, _start, type, model));

    private void AddPlay(TNode node, Line line, int type, IOpponentModel<TNode>? model)
    {
        _problem.Budget.Keep();
        var mover = _rules.MoverAt(node);
        if (mover == Mover.Nobody)
        {
            var payoff = _rules.Payoffs(node)[type].ToDouble();
            _builder.AddLeaf(payoff, -payoff);
            return;
        }

        var next = line.Next ??= new Line[_rules.MoveCount(node)];
        var moves = Enumerable.Range(0, next.Length).ToList();
        if (mover == Mover.Max)
        {
            _builder.AddMove(line.Set ??= NewSet(mover, moves.Count));
            moves.ForEach(AddChild);
        }
        else if (model is null)
        {
            moves.RemoveAll(move => Array.BinarySearch(_rules.TypesAt(_rules.After(node, move)), type) < 0);
            _builder.AddMove(NewSet(mover, moves.Count));
            moves.ForEach(AddChild);
        }
        else
        {
            AddChance([.. moves.Select(move => model.Probability(node, type, move))], AddChild);
        }

        void AddChild(int move) => AddPlay(_rules.After(node, move), next[move] ??= new Line(), type, model);
    }

    private void AddChance(Rational[] odds, Action<int> addBranch)
    {
        var possible = Enumerable.Range(0, odds.Length).Where(branch => !odds[branch].IsZero).ToList();
        _builder.AddMove(new InformationSet(InformationSet.Chance, ++_sets, "", new string[possible.Count])
        {
            Odds = [.. possible.Select(branch => odds[branch].ToDouble())],
        });
        possible.ForEach(addBranch);
    }

    private InformationSet NewSet(Mover mover, int moves) => new((int)mover, ++_sets, "", new string[moves]);

    /// <summary>The public moves so far, which are all that MAX knows.</summary>
    private sealed class Line
    {
        public InformationSet? Set { get; set; }

        public Line?[]? Next { get; set; }
    }
}
