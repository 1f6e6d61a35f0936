using DistSim.Core.Games;

namespace DistSim.Games.Matrix;

/// <summary>Plays one seat of one repeated matrix game.</summary>
public interface IMatrixStrategy : IStrategy<MatrixView, int>;
