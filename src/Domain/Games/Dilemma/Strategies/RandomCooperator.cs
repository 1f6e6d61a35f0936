using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Cooperates with a fixed chance, whatever has happened (Axelrod, 1980).</summary>
internal sealed class RandomCooperator(double cooperation) : IDilemmaStrategy
{
    public double Cooperation => cooperation;

    public Move Choose(in DilemmaView view, ref Rng rng) => rng.Happens(cooperation) ? Move.Cooperate : Move.Defect;
}
