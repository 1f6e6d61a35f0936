using DistSim.Core.Randomness;
using DistSim.Games.Repeated;

namespace DistSim.Games.RoShamBo.Strategies;

/// <summary>Plays what beats the opponent's commonest hand so far, breaking ties at random.</summary>
internal sealed class Frequency : IRoShamBoStrategy
{
    private readonly double[] _counts = new double[Hands.Count];

    public Hand Choose(in RoShamBoView view, ref Rng rng)
    {
        _counts[(int)view.TheirLast] += view.IsFirstRound ? 0 : 1;
        return ((Hand)Greedy.Pick(_counts, ref rng)).Counter();
    }
}
