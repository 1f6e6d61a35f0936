using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Inference;

/// <summary>
/// Algorithm 1 of Rakowski (2011). The tree is a partially observable Markov game: nodes are states, information sets
/// are observations, and a payoff scaled to [0, 1] is the probability of a reward. Each state belongs to one time
/// slice, so one message for each node stands for the thesis's vectors, and a pass is linear in the tree.
/// </summary>
internal sealed class ForwardBackward<TArithmetic> : IIterativeSolver
    where TArithmetic : IArithmetic
{
    private static readonly double Zero = TArithmetic.Encode(0);
    private static readonly double One = TArithmetic.Encode(1);

    private readonly GameTree _tree;
    private readonly IUpdate<TArithmetic> _update;
    private readonly double[] _policy;
    private readonly double[] _forward;
    private readonly double[] _backward;
    private readonly double[] _rewards;
    private readonly double[] _reaches;
    private readonly double[]? _planTotals;
    private long _iteration;

    public ForwardBackward(Profile start, IUpdate<TArithmetic> update)
    {
        _tree = start.Tree;
        _update = update;
        _policy = Array.ConvertAll(start.Probabilities, TArithmetic.Encode);
        _forward = new double[_tree.NodeCount];
        _backward = new double[_tree.NodeCount];
        _rewards = new double[_tree.ActionCount];
        _reaches = new double[_tree.InformationSets.Count];
        if (update.IsCounterfactual)
        {
            _tree.RequirePerfectRecall("regret minimisation");
            _planTotals = new double[_tree.ActionCount];
        }
    }

    public void Iterate()
    {
        _iteration++;
        if (_planTotals is not null)
        {
            AddPlanTo(_planTotals);
        }

        Array.Fill(_rewards, Zero);
        Array.Fill(_reaches, Zero);
        for (var player = 0; player < _tree.Players.Count; player++)
        {
            if (player == 0 || _update.IsCounterfactual)
            {
                Forward(player);
            }

            Backward(player);
        }

        foreach (var set in _tree.InformationSets)
        {
            var evidence = new Evidence
            {
                Iteration = _iteration,
                Set = set,
                Reach = _reaches[set.Index],
                Rewards = set.In(_rewards),
            };
            _update.Apply(evidence, set.In(_policy));
        }
    }

    public Profile Current() => Profile.Proportional(_tree, Array.ConvertAll(_policy, TArithmetic.Decode));

    public Profile Answer() =>
        _planTotals is null || _iteration == 0 ? Current() : Profile.Proportional(_tree, [.. _planTotals]);

    /// <summary>α(s): the probability of reaching each state (lines 4 to 9).</summary>
    private void Forward(int player)
    {
        _forward[GameTree.Root] = One;
        for (var node = GameTree.Root; node < _tree.NodeCount; node++)
        {
            if (_tree.SetAt(node) is not { } set)
            {
                continue;
            }

            var isLeftOut = set.Player == player && _update.IsCounterfactual;
            for (var action = 0; action < set.ActionCount; action++)
            {
                var transition = isLeftOut ? One : Transition(set, action);
                _forward[_tree.Child(node, action)] = TArithmetic.Multiply(_forward[node], transition);
            }
        }
    }

    /// <summary>β(s): the probability of the player's reward from each state, and with it r (lines 11 to 24).</summary>
    private void Backward(int player)
    {
        for (var node = _tree.NodeCount - 1; node >= GameTree.Root; node--)
        {
            if (_tree.SetAt(node) is not { } set)
            {
                _backward[node] = TArithmetic.Encode(_tree.Range.Scale(_tree.Payoff(node, player)));
                continue;
            }

            _backward[node] = Zero;
            for (var action = 0; action < set.ActionCount; action++)
            {
                var after = _backward[_tree.Child(node, action)];
                AddProduct(ref _backward[node], Transition(set, action), after);
                if (set.Player == player)
                {
                    AddProduct(ref _rewards[set.FirstAction + action], _forward[node], after);
                }
            }

            if (set.Player == player)
            {
                AddProduct(ref _reaches[set.Index], _forward[node], One);
            }
        }
    }

    private double Transition(InformationSet set, int action) =>
        set.Odds is { } odds ? TArithmetic.Encode(odds[action]) : _policy[set.FirstAction + action];

    private static void AddProduct(ref double sum, double left, double right) =>
        sum = TArithmetic.Add(sum, TArithmetic.Multiply(left, right));

    /// <summary>Averaging realisation plans weighs each policy by how often its own player reaches the set.</summary>
    private void AddPlanTo(double[] totals)
    {
        var plan = _rewards; // Free between passes.
        Current().Realise(plan);
        for (var action = 0; action < totals.Length; action++)
        {
            totals[action] += plan[action];
        }
    }
}
