using DistSim.Core.Randomness;

namespace DistSim.Games.Matrix.Strategies;

/// <summary>Always plays the move that it was given for its seat.</summary>
internal sealed class FixedMove(int[] moveBySeat) : IMatrixStrategy
{
    public int Choose(in MatrixView view, ref Rng rng) => moveBySeat[view.Seat];
}
