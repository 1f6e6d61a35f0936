using DistSim.Solvers.Diagrams.Inference;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Diagrams.Solving;

/// <summary>
/// The game tree of a cyclic part. It branches only on the part's decisions and on what they observe; inference sums
/// out everything else (Koller and Milch, 2001).
/// </summary>
internal sealed class PartTree
{
    private readonly Diagram _diagram;
    private readonly int[] _variables;
    private readonly Dictionary<int, int> _players;
    private readonly Dictionary<(int Decision, int Situation), InformationSet> _sets = [];
    private readonly double[] _chances = [];
    private readonly double[][] _payoffs;
    private readonly int[] _values;
    private readonly TreeBuilder _builder;
    private int _chanceSets;

    /// <param name="diagram">Holds the part.</param>
    /// <param name="players">The decisions of each player.</param>
    /// <param name="tables">By node. The part's own are uniform.</param>
    public PartTree(Diagram diagram, IReadOnlyList<int[]> players, double[][] tables)
    {
        _diagram = diagram;
        _players = players.SelectMany((own, player) => own.Select(decision => (decision, player))).ToDictionary();
        var branching = _players.Keys.SelectMany(diagram.Family).Where(node => diagram.Sizes[node] > 1).ToHashSet();
        _variables = [.. diagram.Ancestry(branching.Order()).Where(branching.Contains)];
        var names = Wording.List(_players.Keys.Select(diagram.NameOf));
        var leaves = TableSize.Require(
            TableSize.Of(_variables, diagram.Sizes), TableSize.MaxForNode, $"the game among the decisions {names}");
        _payoffs = new double[players.Count][];
        foreach (var (player, own) in players.Index())
        {
            var stakes = own.SelectMany(decision => Relevance.Stakes(diagram, decision)).Distinct();
            var expectation = new Expectation(diagram, _variables, stakes).Compute(tables);
            _chances = expectation.Chances;
            _payoffs[player] = expectation.Utilities;
        }

        _values = new int[diagram.Nodes.Count];
        _builder = new TreeBuilder(names, [.. players.Select(own => diagram[own[0]].Agent!)]);
        Grow(depth: 0, first: 0, leaves);
        Tree = _builder.Build();
    }

    public GameTree Tree { get; }

    /// <summary>Replaces the part's tables with a profile's rules. Situations that cannot arise keep theirs.</summary>
    public void Write(Profile profile, double[][] tables)
    {
        foreach (var decision in _players.Keys)
        {
            tables[decision] = [.. tables[decision]];
        }

        foreach (var ((decision, situation), set) in _sets)
        {
            profile[set].CopyTo(tables[decision].AsSpan(situation * set.ActionCount));
        }
    }

    /// <summary>Adds the subtree whose leaves are a run of entries in the tables over all the variables.</summary>
    private void Grow(int depth, int first, int leaves)
    {
        if (depth == _variables.Length)
        {
            _builder.AddLeaf(Array.ConvertAll(_payoffs, payoffs => payoffs[first]));
            return;
        }

        var node = _variables[depth];
        var run = leaves / _diagram.Sizes[node];
        int[] branches = [.. Enumerable.Range(0, _diagram.Sizes[node])];
        if (_players.TryGetValue(node, out var player))
        {
            _builder.AddMove(SetOf(node, player));
        }
        else
        {
            var mass = Array.ConvertAll(
                branches, value => Distribution.Sum(_chances.AsSpan(first + (value * run), run)));
            branches = Array.FindAll(branches, value => mass[value] > 0);
            var odds = Array.ConvertAll(branches, value => mass[value]);
            Distribution.Proportional(odds, odds);
            var outcomes = Array.ConvertAll(branches, value => _diagram[node].Values[value]);
            _builder.AddMove(new InformationSet(InformationSet.Chance, ++_chanceSets, "", outcomes) { Odds = odds });
        }

        foreach (var value in branches)
        {
            _values[node] = value;
            Grow(depth + 1, first + (value * run), run);
        }
    }

    private InformationSet SetOf(int decision, int player)
    {
        var node = _diagram[decision];
        var key = (decision, _diagram.EntryOf(node.Parents, _values));
        return _sets.TryGetValue(key, out var set)
            ? set
            : _sets[key] = new InformationSet(player, _sets.Count + 1, node.Name, node.Values);
    }
}
