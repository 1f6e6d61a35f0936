using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>Plays tit for tat, but lets a defection pass with some chance (Nowak and Sigmund, 1993).</summary>
internal sealed class GenerousTitForTat(double forgiveness) : IDilemmaStrategy
{
    public double Forgiveness => forgiveness;

    public Move Choose(in DilemmaView view, ref Rng rng) =>
        view.TheyDefected && !rng.Happens(forgiveness) ? Move.Defect : Move.Cooperate;
}
