using DistSim.Solvers.Regret;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Equilibria;

/// <summary>Picks a method for a game. It calls no native code, so its answer is the same on every machine.</summary>
internal static class Equilibrium
{
    /// <summary>Pivoting takes time with about the square of the actions, and CFR in proportion to them.</summary>
    private const int MostActionsToPivot = 10_000;

    /// <summary>CFR stops at this NashConv, as a share of the payoffs' range.</summary>
    private const double RegretTarget = 1e-6;

    /// <summary>Otherwise it stops after about this many nodes times iterations, which take a few seconds.</summary>
    private const long RegretBudget = 1_000_000_000;

    /// <summary>
    /// An equilibrium of a two-player game, exact or very near. With more players, or a general-sum game too large to
    /// pivot, it is the nearest profile that CFR meets, so look at its NashConv.
    /// </summary>
    /// <exception cref="Core.Input.InputException">The game has imperfect recall.</exception>
    public static Evaluation Find(GameTree tree)
    {
        var mostActions = tree.Range.ConstantSum is null ? MostActionsToPivot : Lemke.MostActionsForExact;
        var pivoted = tree.Players.Count == 2 && tree.ActionCount <= mostActions ? Lemke.Solve(tree) : null;
        return pivoted is not null && pivoted.NashConv <= Tolerance(tree)
            ? pivoted
            : MinimiseRegret(tree).OrBetter(pivoted);
    }

    /// <summary>
    /// The NashConv that an exact method may leave through rounding. It follows the median size of a payoff, so that
    /// a few huge ones cannot excuse a wrong answer.
    /// </summary>
    public static double Tolerance(GameTree tree)
    {
        var sizes = new List<double>();
        tree.VisitLeaves((leaf, _, _) =>
        {
            foreach (var payoff in tree.Payoffs(leaf))
            {
                if (payoff != 0)
                {
                    sizes.Add(Math.Abs(payoff));
                }
            }
        });
        sizes.Sort();
        var median = sizes.Count > 0 ? sizes[(sizes.Count - 1) / 2] : 0;
        return (1e-9 * Math.Min(median, tree.Range.Width)) + (1e-13 * median);
    }

    private static Evaluation MinimiseRegret(GameTree tree)
    {
        var budget = Math.Clamp(RegretBudget / tree.NodeCount, 1_000, 200_000);
        var solver = new Cfr(Profile.Uniform(tree), Discount.Discounted);
        var best = Evaluation.Of(solver.Answer());
        var done = 0L;
        while (done < budget && best.NashConv > RegretTarget * tree.Range.Width)
        {
            var more = Math.Min(budget - done, 50 + (done / 2));
            done += more;

            // In a general-sum game the current play often settles on a pure equilibrium long before the average.
            best = best.OrBetter(solver.Run(more)).OrBetter(Evaluation.Of(solver.Current()));
        }

        return best;
    }
}
