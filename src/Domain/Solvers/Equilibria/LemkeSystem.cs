using DistSim.Core.Randomness;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Equilibria;

/// <summary>Where a path ended. It has no profile if the pivots ran out, or rounding lost the way.</summary>
internal readonly record struct PathEnd(Profile? Profile, bool RanOutOfPivots = false);

/// <summary>
/// A path to an equilibrium of a two-player game in sequence form, after von Stengel, van den Elzen and Talman (2002).
/// As t goes from 0 to 1, the players' plans x carry the weight t, and a random bonus g on each action carries 1 - t:
/// <code>
/// r(a) = v(set of a) - Σ v(sets after a) - Σ payoff(a, b) x(b) - (1 - t) g(a)     for each action a
/// Σ x(actions of h) = x(action before h), or t if there is none                 for each set h
/// </code>
/// An action has weight x or regret r, never both. At t = 0 the bonus alone decides, and t = 1 is an equilibrium.
/// </summary>
internal sealed class LemkeSystem
{
    /// <summary>Bonuses are multiples of one over this, so their sums are exact.</summary>
    private const int BonusSteps = 1 << 24;

    private readonly GameTree _tree;

    /// <param name="tree">Two players with perfect recall.</param>
    /// <param name="rng">Draws the bonus, which picks the path.</param>
    public LemkeSystem(GameTree tree, ref Rng rng)
    {
        _tree = tree;
        var bonus = new double[tree.ActionCount];
        foreach (ref var share in bonus.AsSpan())
        {
            share = (double)rng.Below(BonusSteps) / BonusSteps;
        }

        Columns = [.. Enumerable.Range(0, Rest + 1 + tree.InformationSets.Count).Select(_ => new List<Entry>())];
        Constants = [.. bonus.Select(share => -share), .. new double[tree.InformationSets.Count], 1];
        Columns[Time].AddRange(Constants.Select((constant, row) => new Entry(row, constant)));
        Columns[Rest].Add(new Entry(Size - 1, 1));
        AddStructure();
        AddPayoffs(player: 0);
        AddPayoffs(player: 1);
        Start = [.. PlayFor(bonus), Rest];
    }

    /// <summary>By variable: each x, then t, each r, 1 - t, and each v.</summary>
    public List<Entry>[] Columns { get; }

    /// <summary>By equation: one for each action, one for each set, and t + (1 - t) = 1.</summary>
    public double[] Constants { get; }

    /// <summary>The variables that are basic at t = 0.</summary>
    public int[] Start { get; }

    public int Size => Constants.Length;

    /// <summary>The variable 1 - t. The path ends when it leaves the basis.</summary>
    public int Rest => Complement(Time);

    private int Time => _tree.ActionCount;

    /// <summary>Whether a variable is a value v, which may be negative and so never leaves the basis.</summary>
    public bool IsFree(int variable) => variable > Rest;

    /// <summary>Lemke's (1965) rule: whatever leaves the basis, its complement enters next.</summary>
    public PathEnd Follow(IBasis basis, long mostPivots, CancellationToken cancellation)
    {
        var entering = Time;
        for (var pivots = 0L; pivots < mostPivots; pivots++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (basis.Enter(entering) is not { } leaving || leaving == Time)
            {
                return new PathEnd(null);
            }

            if (leaving == Rest)
            {
                var plans = basis.Solution()[..Time];
                return new PathEnd(plans.All(double.IsFinite) ? Profile.Proportional(_tree, plans) : null);
            }

            entering = Complement(leaving);
        }

        return new PathEnd(null, RanOutOfPivots: true);
    }

    private int Complement(int variable) => variable <= Time ? variable + Time + 1 : variable - Time - 1;

    private int ValueOf(InformationSet set) => Rest + 1 + set.Index;

    /// <summary>The weight of the empty sequence is t.</summary>
    private int WeightOf(int action) => action == InformationSet.NoAction ? Time : action;

    private void AddStructure()
    {
        foreach (var set in _tree.InformationSets)
        {
            var flow = _tree.ActionCount + set.Index;
            Columns[WeightOf(set.ParentAction)].Add(new Entry(flow, -1));
            if (set.ParentAction != InformationSet.NoAction)
            {
                Columns[ValueOf(set)].Add(new Entry(set.ParentAction, 1));
            }

            for (var action = set.FirstAction; action < set.FirstAction + set.ActionCount; action++)
            {
                Columns[action].Add(new Entry(flow, 1));
                Columns[Complement(action)].Add(new Entry(action, 1));
                Columns[ValueOf(set)].Add(new Entry(action, -1));
            }
        }
    }

    /// <summary>A power of two brings the payoffs to the size of the bonus, and rounds nothing.</summary>
    private void AddPayoffs(int player)
    {
        List<(int Action, int Reply, double Payoff)> terms = [];
        _tree.VisitLeaves((leaf, chance, lastActions) =>
            terms.Add((lastActions[player], lastActions[1 - player], chance * _tree.Payoff(leaf, player))));
        terms.RemoveAll(term => term.Payoff == 0 || term.Action == InformationSet.NoAction);
        var exponent = terms.Max(term => (int?)Math.ILogB(term.Payoff)) ?? 0;
        foreach (var (action, reply, payoff) in terms)
        {
            Columns[WeightOf(reply)].Add(new Entry(action, Math.ScaleB(payoff, -exponent)));
        }
    }

    /// <summary>Backward induction: each set's best action has the weight, and the others have regrets.</summary>
    private List<int> PlayFor(double[] values)
    {
        List<int> basic = [];
        foreach (var set in _tree.InformationSets.Reverse())
        {
            var actions = Enumerable.Range(set.FirstAction, set.ActionCount);
            var best = actions.MaxBy(action => values[action]);
            basic.AddRange([ValueOf(set), .. actions.Select(action => action == best ? action : Complement(action))]);
            if (set.ParentAction != InformationSet.NoAction)
            {
                values[set.ParentAction] += values[best];
            }
        }

        return basic;
    }
}
