using DistSim.Core.Randomness;
using DistSim.Games.Repeated;

namespace DistSim.Games.Matrix.Strategies;

/// <summary>Plays a best reply to the others' last moves, as in Cournot's adjustment. It opens at random.</summary>
internal sealed class BestReply : IMatrixStrategy
{
    private double[]? _earnings;

    public int Choose(in MatrixView view, ref Rng rng)
    {
        _earnings ??= new double[view.MoveCount];
        if (!view.IsFirstRound)
        {
            for (var move = 0; move < _earnings.Length; move++)
            {
                _earnings[move] = view.WouldHaveEarned(move);
            }
        }

        return Greedy.Pick(_earnings, ref rng);
    }
}
