using DistSim.Solvers.Regret;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Tests.Regret;

/// <summary>CFR as textbooks give it, by recursion over the nodes: the reference for <see cref="Cfr"/>.</summary>
internal sealed class PlainCfr(Profile start, Func<long, Discount> discounting) : IIterativeSolver
{
    private readonly GameTree _tree = start.Tree;
    private readonly Profile _current = start.Copy();
    private readonly double[] _regrets = new double[start.Tree.ActionCount];
    private readonly double[] _totals = new double[start.Tree.ActionCount];
    private long _iteration;

    public void Iterate()
    {
        var discount = discounting(++_iteration);
        for (var player = 0; player < _tree.Players.Count; player++)
        {
            Walk(GameTree.Root, player, own: discount.Weight, others: 1);
            foreach (var set in _tree.InformationSets.Where(set => set.Player == player))
            {
                foreach (ref var regret in set.In(_regrets))
                {
                    regret *= regret > 0 ? discount.Positive : discount.Negative;
                }

                Distribution.Proportional(set.In(_regrets), _current[set]);
            }
        }
    }

    public Profile Current() => _current.Copy();

    public Profile Answer() => Profile.Proportional(_tree, [.. _totals]);

    private double Walk(int node, int player, double own, double others)
    {
        if (_tree.SetAt(node) is not { } set)
        {
            return _tree.Payoff(node, player);
        }

        var isOwn = set.Player == player;
        var odds = set.Odds ?? [.. _current[set]];
        double[] values = [.. odds.Select((odd, action) =>
            Walk(_tree.Child(node, action), player, isOwn ? own * odd : own, isOwn ? others : others * odd))];
        var value = Distribution.Expectation(odds, values);
        for (var action = 0; isOwn && action < odds.Length; action++)
        {
            set.In(_regrets)[action] += others * (values[action] - value);
            set.In(_totals)[action] += own * odds[action];
        }

        return value;
    }
}
