using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Defects, then plays the opposite of the opponent's last move (Nachbar, 1992).</summary>
internal sealed class Bully : IDilemmaStrategy
{
    public Move Choose(in DilemmaView view, ref Rng rng) => view.TheirLast.Opposite();
}
