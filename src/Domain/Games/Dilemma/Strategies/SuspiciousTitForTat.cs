using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Defects, then copies the opponent's last move (Hilbe, Nowak and Traulsen, 2013).</summary>
internal sealed class SuspiciousTitForTat : IDilemmaStrategy
{
    public Move Choose(in DilemmaView view, ref Rng rng) => view.IsFirstRound ? Move.Defect : view.TheirLast;
}
