using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Cooperates, then copies the opponent's last move (Rapoport's entry in Axelrod, 1980).</summary>
internal sealed class TitForTat : IDilemmaStrategy
{
    public Move Choose(in DilemmaView view, ref Rng rng) => view.TheirLast;
}
