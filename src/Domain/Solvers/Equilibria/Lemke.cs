using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Equilibria;

/// <summary>
/// Finds an equilibrium of a two-player game, whatever its payoffs add up to. It tries paths in floating point, checks
/// where each ends, and falls back on exact arithmetic. The answer is the same on every machine.
/// </summary>
internal static class Lemke
{
    /// <summary>The most actions for which exact arithmetic is worth the wait.</summary>
    public const int MostActionsForExact = 300;

    private const int MostPaths = 4096;
    private const int MostSpoiledPaths = 9;

    /// <summary>Too large a one hides the game's fine differences, and too small a one drowns in rounding.</summary>
    private static readonly double[] Perturbations = [1e-9, 1e-11, 1e-7];

    /// <summary>An equilibrium or, if rounding spoils every path of a large game, the nearest profile found.</summary>
    /// <exception cref="InputException">The game is not one of two players with perfect recall.</exception>
    public static Evaluation Solve(GameTree tree, CancellationToken cancellation = default)
    {
        tree.RequirePerfectRecall("Lemke's algorithm");
        if (tree.Players.Count != 2)
        {
            throw new InputException($"Lemke's algorithm needs two players, and this game has {tree.Players.Count}.");
        }

        var tolerance = Equilibrium.Tolerance(tree);
        var best = Evaluation.Of(Profile.Uniform(tree));
        var rng = new Rng(0);
        var shortestBudget = (10L * tree.InformationSets.Count) + tree.ActionCount;
        var spoiled = 0;
        for (var path = 1; path <= MostPaths && spoiled < MostSpoiledPaths && best.NashConv > tolerance; path++)
        {
            // Paths differ hugely in length. Budgets of 1, 2, 1, 4, 1, 2, 1, 8, … spend equal work on each scale.
            var system = new LemkeSystem(tree, ref rng);
            var basis = new SparseBasis(system, Perturbations[spoiled % Perturbations.Length], ref rng);
            var end = system.Follow(basis, shortestBudget * (path & -path), cancellation);
            spoiled += end.RanOutOfPivots ? 0 : 1;
            Consider(end);
        }

        if (best.NashConv > tolerance && tree.ActionCount <= MostActionsForExact)
        {
            var system = new LemkeSystem(tree, ref rng);
            Consider(system.Follow(new ExactBasis(system), long.MaxValue, cancellation));
        }

        return best;

        void Consider(PathEnd end) => best = end.Profile is null ? best : best.OrBetter(Evaluation.Of(end.Profile));
    }
}
