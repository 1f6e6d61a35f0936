using DistSim.Core.Games;

namespace DistSim.Games.Dilemma;

/// <summary>Plays one seat of one iterated prisoner's dilemma.</summary>
public interface IDilemmaStrategy : IStrategy<DilemmaView, Move>;
