using DistSim.Core.Randomness;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Equilibria;

/// <summary>
/// One path of Lemke's algorithm on the sequence form, after von Stengel, van den Elzen and Talman (2002). As t goes
/// from 0 to 1, the players' plans x carry the weight t, and a random bonus g on each action carries 1 - t:
/// <code>
/// r(a) = v(set of a) - Σ v(sets after a) - Σ payoff(a, b) x(b) - (1 - t) g(a)     for each action a
/// Σ x(actions of h) = x(action before h), or t if there is none                 for each set h
/// </code>
/// An action has weight x or regret r, never both. At t = 0 the bonus alone decides, and t = 1 is an equilibrium.
/// </summary>
internal sealed class LemkePath
{
    /// <summary>The label of a variable that takes no part in the pivoting: a value v, or an equation's slack.</summary>
    private const int Bystander = -1;

    private readonly GameTree _tree;
    private readonly ITableau _tableau;

    // Variables are labelled x(a) = a, t = Last, r(a) = Size + a, and 1 - t = Size + Last.
    private readonly int[] _basic;
    private readonly int[] _nonbasic;

    /// <param name="tree">Two players with perfect recall.</param>
    /// <param name="rng">Draws the bonus, which picks the path.</param>
    /// <param name="isExact">Whether to compute without rounding.</param>
    public LemkePath(GameTree tree, Rng rng, bool isExact)
    {
        _tree = tree;
        Size = SizeOf(tree);
        var terms = Equations(ref rng);
        _tableau = isExact ? new ExactTableau(Size, Size + 1, terms) : new FloatingTableau(Size, Size + 1, terms);
        _nonbasic = [.. Enumerable.Range(0, Size).Select(at => at < tree.ActionCount || at == Last ? at : Bystander)];
        _basic = Array.ConvertAll(_nonbasic, label => label == Bystander ? Bystander : Complement(label));
    }

    /// <summary>Rows, and columns before the constants: first the actions, then the sets, then t.</summary>
    private int Size { get; }

    private int Last => Size - 1;

    private int Constants => Size;

    public static int SizeOf(GameTree tree) => tree.ActionCount + tree.InformationSets.Count + 1;

    /// <summary>Gives null if the pivots run out, or rounding loses the path.</summary>
    public Profile? Follow(long mostPivots, CancellationToken cancellation)
    {
        PlayForBonus(cancellation);

        // Ties are broken as if the starting basis were perturbed. Regrets come first, so that t = 0 has one solution.
        int[] perturbed = [.. _basic.Where(label => label != Bystander).OrderDescending()];
        var entering = Last;
        for (var pivots = 0L; pivots < mostPivots; pivots++)
        {
            cancellation.ThrowIfCancellationRequested();
            var column = Array.IndexOf(_nonbasic, entering);
            if (LeavingRow(column, perturbed) is not { } row || _basic[row] == Last)
            {
                return null;
            }

            entering = Complement(_basic[row]);
            Pivot(row, column);
            if (entering == Last)
            {
                return Plans();
            }
        }

        return null;
    }

    private int Complement(int label) => label < Size ? label + Size : label - Size;

    private int Place(InformationSet set) => _tree.ActionCount + set.Index;

    /// <summary>The column of a sequence's weight, which for the empty sequence is t.</summary>
    private int WeightColumn(int action) => action == InformationSet.NoAction ? Last : action;

    private List<Term> Equations(ref Rng rng)
    {
        const int BonusSteps = 1 << 20;
        List<Term> terms = [new(Last, Last, 1), new(Last, Constants, 1)];
        foreach (var set in _tree.InformationSets)
        {
            terms.Add(new(Place(set), WeightColumn(set.ParentAction), -1));
            if (set.ParentAction != InformationSet.NoAction)
            {
                terms.Add(new(set.ParentAction, Place(set), 1));
            }

            for (var action = set.FirstAction; action < set.FirstAction + set.ActionCount; action++)
            {
                var bonus = (double)rng.Below(BonusSteps) / BonusSteps;
                terms.AddRange(new(Place(set), action, 1), new(action, Place(set), -1));
                terms.AddRange(new(action, Last, -bonus), new(action, Constants, -bonus));
            }
        }

        // Scaling by a power of two brings payoffs near 1 and rounds nothing.
        int[] exponents = [.. _tree.Range.Lowest.Zip(_tree.Range.Highest, Exponent)];
        _tree.VisitLeaves((leaf, chance, lastActions) =>
        {
            for (var player = 0; player < lastActions.Length; player++)
            {
                if (lastActions[player] != InformationSet.NoAction)
                {
                    var payoff = Math.ScaleB(chance * _tree.Payoff(leaf, player), -exponents[player]);
                    terms.Add(new(lastActions[player], WeightColumn(lastActions[1 - player]), payoff));
                }
            }
        });
        return terms;

        static int Exponent(double low, double high) => low == 0 && high == 0 ? 0 : Math.ILogB(Math.Max(-low, high));
    }

    /// <summary>Backward induction on the bonus: each set's best action gets no regret, and all of the weight.</summary>
    private void PlayForBonus(CancellationToken cancellation)
    {
        foreach (var set in _tree.InformationSets.Reverse())
        {
            cancellation.ThrowIfCancellationRequested();
            var best = Least([.. Enumerable.Range(set.FirstAction, set.ActionCount)], Constants, Place(set))[0];
            Pivot(best, Place(set));
            Pivot(Place(set), best);
        }
    }

    /// <summary>The lexicographic minimum ratio test, with which no degenerate game can cycle.</summary>
    private int? LeavingRow(int entering, int[] perturbed)
    {
        var blocking = Enumerable.Range(0, Size)
            .Where(row => _basic[row] != Bystander && _tableau.IsPositive(row, entering));
        var rows = Least([.. blocking], Constants, entering);
        if (rows.Contains(Last))
        {
            return Last; // This row holds 1 - t, and the path ends when that reaches zero.
        }

        foreach (var label in perturbed.TakeWhile(_ => rows.Count > 1))
        {
            var column = Array.IndexOf(_nonbasic, label);
            rows = column >= 0 ? Least(rows, column, entering) : rows.FindAll(row => _basic[row] != label);
        }

        return rows.Count > 0 ? rows[0] : null;
    }

    /// <summary>The rows that tie for the least ratio of two columns.</summary>
    private List<int> Least(List<int> rows, int column, int divisor)
    {
        List<int> least = [];
        foreach (var row in rows)
        {
            var order = least.Count == 0 ? 0 : _tableau.CompareRatios(row, least[0], column, divisor);
            if (order < 0)
            {
                least.Clear();
            }

            if (order <= 0)
            {
                least.Add(row);
            }
        }

        return least;
    }

    private void Pivot(int row, int column)
    {
        _tableau.Pivot(row, column);
        (_basic[row], _nonbasic[column]) = (_nonbasic[column], _basic[row]);
    }

    private Profile? Plans()
    {
        var plans = new double[_tree.ActionCount];
        for (var row = 0; row < Size; row++)
        {
            if (_basic[row] != Bystander && _basic[row] < plans.Length)
            {
                plans[_basic[row]] = _tableau.Value(row);
            }
        }

        return plans.All(double.IsFinite) ? Profile.Proportional(_tree, plans) : null;
    }
}
