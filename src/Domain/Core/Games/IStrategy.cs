using DistSim.Core.Randomness;

namespace DistSim.Core.Games;

/// <summary>
/// Plays one seat of one game, and may remember that game in its fields. Throwing, or answering with an illegal move,
/// forfeits that game alone.
/// </summary>
public interface IStrategy<TView, out TMove>
{
    /// <param name="view">All that the seat knows.</param>
    /// <param name="rng">The seat's own random stream, and the only one that keeps a sweep repeatable.</param>
    TMove Choose(in TView view, ref Rng rng);
}
