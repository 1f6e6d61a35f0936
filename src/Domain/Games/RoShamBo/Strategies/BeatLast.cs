using DistSim.Core.Randomness;

namespace DistSim.Games.RoShamBo.Strategies;

/// <summary>Plays what beats the opponent's last hand. It opens with paper, as if that had been rock.</summary>
internal sealed class BeatLast : IRoShamBoStrategy
{
    public Hand Choose(in RoShamBoView view, ref Rng rng) => view.TheirLast.Counter();
}
