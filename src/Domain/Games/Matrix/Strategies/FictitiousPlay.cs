using DistSim.Core.Randomness;
using DistSim.Games.Repeated;

namespace DistSim.Games.Matrix.Strategies;

/// <summary>
/// Plays a best reply to how often the others have played each combination of moves (Brown, 1951). That is the move
/// that would have earned most over all rounds, so it keeps those totals and no counts.
/// </summary>
internal sealed class FictitiousPlay : IMatrixStrategy
{
    private double[]? _totals;

    public int Choose(in MatrixView view, ref Rng rng)
    {
        _totals ??= new double[view.MoveCount];
        if (!view.IsFirstRound)
        {
            for (var move = 0; move < _totals.Length; move++)
            {
                _totals[move] += view.WouldHaveEarned(move);
            }
        }

        return Greedy.Pick(_totals, ref rng);
    }
}
