using DistSim.Core.Input;
using DistSim.Solvers.Equilibria;

namespace DistSim.Solvers.Search;

/// <summary>Finds MAX's best mixed strategy by linear programming.</summary>
internal static class MixedSearch
{
    /// <summary>The value is that of the returned strategy, so it is never more than MAX really gets.</summary>
    /// <exception cref="InputException">The belief is lexicographic with an unknown opponent.</exception>
    /// <exception cref="BudgetException">The budget ran out, or the simplex method gave up.</exception>
    public static Answer BestMixed<TNode>(this Problem<TNode> problem)
        where TNode : struct
    {
        const double MostError = 1e-6;
        switch (problem.Belief)
        {
            // The payoff is linear in MAX's strategy, so mixing gains nothing.
            case { Kind: BeliefKind.Probabilistic or BeliefKind.Lexicographic, Unknown.IsZero: true }:
                return problem.BestPure();
            case { Kind: BeliefKind.Lexicographic }:
                throw new InputException(
                    "a lexicographic belief with an unknown opponent turns on exact ties, which the linear program " +
                    "for mixed strategies cannot decide. Search for a pure strategy, or use another belief.");
        }

        var game = new BeliefTree<TNode>(problem);
        var solution = SequenceFormLp.Solve(game.Tree, problem.Budget.Cancellation);
        if (solution.NashConv > Equilibrium.Tolerance(game.Tree) + (MostError * game.Tree.Range.Width))
        {
            throw new BudgetException("the simplex method gave up on this game's linear program.");
        }

        var strategy = game.StrategyIn(solution.Profile);
        return new Answer(Appraisal.Of(problem, strategy).Value(problem.Belief), strategy);
    }

    public static Answer Best<TNode>(this Problem<TNode> problem, bool isMixed)
        where TNode : struct => isMixed ? problem.BestMixed() : problem.BestPure();
}
