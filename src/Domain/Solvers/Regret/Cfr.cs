using System.Runtime.CompilerServices;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Regret;

/// <summary>
/// Counterfactual regret minimisation for any number of players, who update in turn. It makes the forward-backward
/// pass over each player's own sequences rather than over nodes, and the players meet only in one sparse product.
/// The result is the same, bit for bit, for any vector width and any number of threads.
/// </summary>
internal sealed class Cfr : IIterativeSolver
{
    /// <summary>With less work than this, waking threads costs more than it saves.</summary>
    private const int LeastSharesForThreads = 8;

    private readonly Func<long, Discount> _discounting;
    private readonly SequenceLayout _layout;
    private readonly SequencePayoffs[] _payoffs;
    private readonly RestrictedPlay?[] _restricted;
    private readonly RegretTables _tables;
    private readonly ParallelOptions _threads;
    private long _iteration;

    /// <param name="start">What the first iteration plays.</param>
    /// <param name="discounting">A method of <see cref="Discount"/>, such as <see cref="Discount.Plus"/>.</param>
    /// <param name="threads">The most to use on a large tree. With one, an iteration allocates nothing.</param>
    /// <param name="restrictions">At most one for each player.</param>
    /// <exception cref="Core.Input.InputException">The game has imperfect recall.</exception>
    public Cfr(Profile start, Func<long, Discount> discounting, int threads = 1, params Restriction[] restrictions)
    {
        var tree = start.Tree;
        tree.RequirePerfectRecall("CFR");
        _discounting = discounting;
        _threads = new ParallelOptions { MaxDegreeOfParallelism = threads };
        _layout = new SequenceLayout(tree);
        _payoffs = [.. tree.Players.Select((_, player) => new SequencePayoffs(tree, _layout, player))];
        _tables = new RegretTables(_layout, _layout.BySequence(start.Probabilities));
        _restricted = new RestrictedPlay?[_payoffs.Length];
        foreach (var restriction in restrictions)
        {
            _restricted[restriction.Player] = new RestrictedPlay(restriction, _layout);
        }

        for (var player = 0; player < _payoffs.Length; player++)
        {
            Forward(player);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Iterate()
    {
        var discount = _discounting(++_iteration);
        for (var player = 0; player < _payoffs.Length; player++)
        {
            if (_threads.MaxDegreeOfParallelism > 1 && _payoffs[player].Shares >= LeastSharesForThreads)
            {
                UpdateOnThreads(player, discount);
            }
            else
            {
                Update(player, discount);
            }

            Forward(player);
        }
    }

    public Profile Current() => _layout.ToProfile(_tables.Strategy);

    public Profile Answer() => _iteration == 0 ? Current() : _layout.ToProfile(_tables.PlanTotals);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(int player, in Discount discount)
    {
        for (var share = 0; share < _payoffs[player].Shares; share++)
        {
            _payoffs[player].Multiply(share, _tables.Plans, _tables.Values);
        }

        var batches = _layout.Players[player].Batches;
        for (var index = batches.Length - 1; index >= 0; index--)
        {
            _tables.Backward(batches[index], Played(player));
            _tables.Update(batches[index], discount);
        }
    }

    /// <summary>Sets share their parents, so the backward pass stays on one thread to keep its sums in order.</summary>
    private void UpdateOnThreads(int player, Discount discount)
    {
        var payoffs = _payoffs[player];
        Parallel.For(0, payoffs.Shares, _threads, share => payoffs.Multiply(share, _tables.Plans, _tables.Values));
        var batches = _layout.Players[player].Batches;
        for (var index = batches.Length - 1; index >= 0; index--)
        {
            _tables.Backward(batches[index], Played(player));
        }

        Parallel.For(0, batches.Length, _threads, index => _tables.Update(batches[index], discount));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(int player)
    {
        _restricted[player]?.MixStrategy(_tables.Strategy);
        foreach (var batch in _layout.Players[player].Batches)
        {
            _tables.Forward(batch, Played(player));
        }

        _restricted[player]?.MixPlan(_tables.Plans);
    }

    private double[] Played(int player) => _restricted[player]?.Played ?? _tables.Strategy;
}
