using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>
/// Defects for <paramref name="tits"/> rounds after the opponent's latest defection. Two is Two Tits for Tat (Axelrod,
/// 1984), and three is the Axelrod library's Hard Tit for Tat.
/// </summary>
internal sealed class TitsForTat(int tits) : IDilemmaStrategy
{
    private int _forgivesInRound;

    public Move Choose(in DilemmaView view, ref Rng rng)
    {
        if (view.TheyDefected)
        {
            _forgivesInRound = view.Round + tits;
        }

        return view.Round < _forgivesInRound ? Move.Defect : Move.Cooperate;
    }
}
