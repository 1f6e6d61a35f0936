using DistSim.Core.Randomness;

namespace DistSim.Games.Matrix.Strategies;

/// <summary>Plays each of its moves with the same chance.</summary>
internal sealed class RandomMover : IMatrixStrategy
{
    public int Choose(in MatrixView view, ref Rng rng) => rng.Below(view.MoveCount);
}
