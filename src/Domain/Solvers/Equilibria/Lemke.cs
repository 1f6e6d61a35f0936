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
    /// <summary>The most actions and information sets together. The dense tableau then takes 512 MB.</summary>
    public const int MaxSize = 8000;

    private const int LargestExactSize = 400;
    private const int FloatingPaths = 12;

    public static bool Fits(GameTree tree) => LemkePath.SizeOf(tree) <= MaxSize;

    /// <summary>An equilibrium or, if rounding spoils every path of a large game, the nearest profile found.</summary>
    /// <exception cref="InputException">The game is too large, or not one of two players with perfect recall.</exception>
    public static Evaluation Solve(GameTree tree, CancellationToken cancellation = default)
    {
        Require(tree);
        var size = LemkePath.SizeOf(tree);
        var tolerance = Equilibrium.Tolerance(tree);
        var best = Evaluation.Of(Profile.Uniform(tree));
        for (var path = 0; path < FloatingPaths; path++)
        {
            // Paths differ widely in length, so restarts with a doubling budget beat staying on the first.
            var end = Follow(path, isExact: false, mostPivots: (10L * size) << path);
            best = end?.OrBetter(best) ?? best;
            if (best.NashConv <= tolerance)
            {
                return best;
            }
        }

        return size <= LargestExactSize ? best.OrBetter(Follow(0, isExact: true, long.MaxValue)) : best;

        Evaluation? Follow(int path, bool isExact, long mostPivots) =>
            new LemkePath(tree, new Rng((ulong)path), isExact).Follow(mostPivots, cancellation) is { } profile
                ? Evaluation.Of(profile)
                : null;
    }

    private static void Require(GameTree tree)
    {
        tree.RequirePerfectRecall("Lemke's algorithm");
        if (tree.Players.Count != 2)
        {
            throw new InputException($"Lemke's algorithm needs two players, and this game has {tree.Players.Count}.");
        }

        if (!Fits(tree))
        {
            throw new InputException(
                $"Lemke's algorithm takes fewer than {MaxSize} actions and information sets together, "
                + $"and this game has {LemkePath.SizeOf(tree) - 1}. Try the method 'dcfr'.");
        }
    }
}
