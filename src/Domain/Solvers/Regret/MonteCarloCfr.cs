using System.Runtime.InteropServices;
using DistSim.Core.Randomness;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Regret;

/// <summary>
/// CFR with external sampling (Lanctot et al., 2009): the player who is updated tries all its actions, while chance
/// and the others each take one.
/// </summary>
internal sealed class MonteCarloCfr : IIterativeSolver
{
    private readonly GameTree _tree;
    private readonly Profile _current;
    private readonly double[] _regrets;
    private readonly double[] _totals;

    /// <summary>The sampled subtree, breadth first, so that its depth costs no stack.</summary>
    private readonly List<Visit> _visits = [];

    private Rng _rng;
    private bool _hasIterated;

    /// <exception cref="Core.Input.InputException">The game has imperfect recall.</exception>
    public MonteCarloCfr(Profile start, Rng rng)
    {
        _tree = start.Tree;
        _tree.RequirePerfectRecall("CFR");
        _current = start.Copy();
        _regrets = new double[_tree.ActionCount];
        _totals = new double[_tree.ActionCount];
        _rng = rng;
    }

    /// <summary>
    /// With two players, one's sample reaches the other's sets as often as that player's own moves do.
    /// </summary>
    private bool AveragesInSample => _tree.Players.Count == 2;

    public void Iterate()
    {
        _hasIterated = true;
        for (var player = 0; player < _tree.Players.Count; player++)
        {
            if (!AveragesInSample)
            {
                AverageAlongOnePlay(player);
            }

            Sample(player);
            Update(player);
        }
    }

    public Profile Current() => _current.Copy();

    public Profile Answer() => _hasIterated ? Profile.Proportional(_tree, [.. _totals]) : Current();

    private void Sample(int player)
    {
        _visits.Clear();
        _visits.Add(new Visit(GameTree.Root));
        for (var index = 0; index < _visits.Count; index++)
        {
            var node = _visits[index].Node;
            while (_tree.SetAt(node) is { } other && other.Player != player)
            {
                if (other.Odds is null && AveragesInSample)
                {
                    AddToAverage(other);
                }

                node = _tree.Child(node, _rng.Pick(other.Odds ?? _current[other]));
            }

            _visits[index] = new Visit(node, FirstChild: _visits.Count);
            for (var action = 0; action < _tree.SetAt(node)?.ActionCount; action++)
            {
                _visits.Add(new Visit(_tree.Child(node, action)));
            }
        }
    }

    /// <summary>
    /// With perfect recall a sample meets each of the player's sets once, so each can change at once.
    /// </summary>
    private void Update(int player)
    {
        var visits = CollectionsMarshal.AsSpan(_visits);
        for (var index = visits.Length - 1; index >= 0; index--)
        {
            ref var visit = ref visits[index];
            if (_tree.SetAt(visit.Node) is not { } set)
            {
                visit.Value = _tree.Payoff(visit.Node, player);
                continue;
            }

            var children = visits.Slice(visit.FirstChild, set.ActionCount);
            for (var action = 0; action < children.Length; action++)
            {
                visit.Value += _current[set][action] * children[action].Value;
            }

            for (var action = 0; action < children.Length; action++)
            {
                _regrets[set.FirstAction + action] += children[action].Value - visit.Value;
            }

            Distribution.Proportional(set.In(_regrets), _current[set]);
        }
    }

    /// <summary>The others play uniformly, so only the player's own moves change how often a set is reached.</summary>
    private void AverageAlongOnePlay(int player)
    {
        var node = GameTree.Root;
        while (_tree.SetAt(node) is { } set)
        {
            if (set.Player == player)
            {
                AddToAverage(set);
            }

            node = _tree.Child(node, set.Player == player ? _rng.Pick(_current[set]) : _rng.Below(set.ActionCount));
        }
    }

    private void AddToAverage(InformationSet set)
    {
        for (var action = set.FirstAction; action < set.FirstAction + set.ActionCount; action++)
        {
            _totals[action] += _current.Probabilities[action];
        }
    }

    private record struct Visit(int Node, int FirstChild = 0, double Value = 0);
}
