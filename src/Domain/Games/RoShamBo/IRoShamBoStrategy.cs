using DistSim.Core.Games;

namespace DistSim.Games.RoShamBo;

/// <summary>Plays one seat of one game of RoShamBo.</summary>
public interface IRoShamBoStrategy : IStrategy<RoShamBoView, Hand>;
