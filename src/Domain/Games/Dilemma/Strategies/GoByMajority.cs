using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Plays the move that the opponent has played more often (Axelrod, 1984; Mittal and Deb, 2009).</summary>
internal sealed class GoByMajority(Move onTie) : IDilemmaStrategy
{
    private int _defections;

    public Move Choose(in DilemmaView view, ref Rng rng)
    {
        _defections += view.TheyDefected ? 1 : 0;
        var cooperations = view.Round - _defections;
        if (cooperations == _defections)
        {
            return onTie;
        }

        return cooperations > _defections ? Move.Cooperate : Move.Defect;
    }
}
