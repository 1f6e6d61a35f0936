using DistSim.Core.Input;
using DistSim.Solvers.Trees;
using Google.OrTools.LinearSolver;

namespace DistSim.Solvers.Equilibria;

/// <summary>
/// Solves a two-player constant-sum game as one linear program (Koller, Megiddo and von Stengel, 1994). The first
/// player's realisation plan is its solution, and the second player's is the dual.
/// </summary>
internal static class SequenceFormLp
{
    /// <exception cref="InputException">The game is not a two-player constant-sum one with perfect recall.</exception>
    public static Evaluation Solve(GameTree tree, CancellationToken cancellation = default)
    {
        Require(tree);
        var answer = Evaluation.Of(Optimise(tree, cancellation) ?? Profile.Uniform(tree));

        // The simplex method's tolerances can hide small payoffs beside huge ones, which exact pivoting cannot.
        return answer.NashConv > Equilibrium.Tolerance(tree) && tree.ActionCount <= Lemke.MostActionsForExact
            ? answer.OrBetter(Lemke.Solve(tree, cancellation))
            : answer;
    }

    private static void Require(GameTree tree)
    {
        tree.RequirePerfectRecall("the linear program");
        if (tree.Players.Count != 2)
        {
            throw new InputException($"the linear program needs two players, and this game has {tree.Players.Count}.");
        }

        if (tree.Range.ConstantSum is null)
        {
            throw new InputException(
                "the linear program needs a constant-sum game, and this one is general-sum. Try the method 'lemke'.");
        }
    }

    /// <summary>The unchecked solution, or null if the simplex method finds none.</summary>
    public static Profile? Optimise(GameTree tree, CancellationToken cancellation)
    {
        using var solver = Solver.CreateSolver("GLOP");

        // Both are indexed by action plus one, which leaves index 0 to the empty sequence.
        var weights = new Variable?[tree.ActionCount + 1];
        var replies = new Constraint?[tree.ActionCount + 1];
        weights[0] = solver.MakeNumVar(1, 1, "");
        replies[0] = solver.MakeConstraint(double.NegativeInfinity, 0);
        var gameValue = solver.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "");
        replies[0]!.SetCoefficient(gameValue, 1);
        solver.Objective().SetCoefficient(gameValue, 1);
        solver.Objective().SetMaximization();
        foreach (var set in tree.InformationSets)
        {
            if (set.Player == 0)
            {
                AddWeights(solver, set, weights);
            }
            else
            {
                AddReplies(solver, set, replies);
            }
        }

        var unit = tree.Range.Width > 0 ? tree.Range.Width : 1;
        tree.VisitLeaves((leaf, chance, lastActions) =>
        {
            var (weight, reply) = (weights[lastActions[0] + 1], replies[lastActions[1] + 1]!);
            reply.SetCoefficient(weight, reply.GetCoefficient(weight) - (chance * tree.Payoff(leaf, 0) / unit));
        });

        using var interruption = cancellation.Register(() => solver.InterruptSolve());
        cancellation.ThrowIfCancellationRequested();
        var status = solver.Solve();
        cancellation.ThrowIfCancellationRequested();
        var plans = Enumerable.Range(1, tree.ActionCount)
            .Select(at => weights[at]?.SolutionValue() ?? replies[at]!.DualValue());
        return status == Solver.ResultStatus.OPTIMAL ? Profile.Proportional(tree, [.. plans]) : null;
    }

    /// <summary>The first player splits the weight of the sequence before a set among the set's actions.</summary>
    private static void AddWeights(Solver solver, InformationSet set, Variable?[] weights)
    {
        var flow = solver.MakeConstraint(0, 0);
        flow.SetCoefficient(weights[set.ParentAction + 1], -1);
        for (var at = set.FirstAction + 1; at <= set.FirstAction + set.ActionCount; at++)
        {
            weights[at] = solver.MakeNumVar(0, double.PositiveInfinity, "");
            flow.SetCoefficient(weights[at], 1);
        }
    }

    /// <summary>
    /// A set of the second player is worth no more than any reply there: its payoffs and the sets after it.
    /// </summary>
    private static void AddReplies(Solver solver, InformationSet set, Constraint?[] replies)
    {
        var value = solver.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "");
        replies[set.ParentAction + 1]!.SetCoefficient(value, -1);
        for (var at = set.FirstAction + 1; at <= set.FirstAction + set.ActionCount; at++)
        {
            replies[at] = solver.MakeConstraint(double.NegativeInfinity, 0);
            replies[at]!.SetCoefficient(value, 1);
        }
    }
}
