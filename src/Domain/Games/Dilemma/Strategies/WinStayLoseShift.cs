using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Keeps its move if the opponent cooperated, and changes it otherwise (Nowak and Sigmund, 1993).</summary>
internal sealed class WinStayLoseShift : IDilemmaStrategy
{
    public Move Choose(in DilemmaView view, ref Rng rng) =>
        view.MyLast == view.TheirLast ? Move.Cooperate : Move.Defect;
}
