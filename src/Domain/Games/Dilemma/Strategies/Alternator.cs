using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Cooperates, then plays the opposite of its own last move as played (Axelrod, 1984).</summary>
internal sealed class Alternator : IDilemmaStrategy
{
    public Move Choose(in DilemmaView view, ref Rng rng) =>
        view.IsFirstRound ? Move.Cooperate : view.MyLast.Opposite();
}
