using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>
/// Cooperates, then plays the opposite of the opponent's last move (Hilbe, Nowak and Traulsen, 2013).
/// </summary>
internal sealed class AntiTitForTat : IDilemmaStrategy
{
    public Move Choose(in DilemmaView view, ref Rng rng) =>
        view.IsFirstRound ? Move.Cooperate : view.TheirLast.Opposite();
}
