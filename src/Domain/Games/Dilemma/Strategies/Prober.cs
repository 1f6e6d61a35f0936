using DistSim.Core.Randomness;

namespace DistSim.Games.Dilemma.Strategies;

/// <summary>
/// Opens with defect, cooperate, cooperate. It then defects for good if the opponent cooperated in the second and
/// third rounds, and otherwise plays tit for tat (Li, Hingston and Kendall, 2011).
/// </summary>
internal sealed class Prober : IDilemmaStrategy
{
    private bool _retaliated;

    public Move Choose(in DilemmaView view, ref Rng rng)
    {
        _retaliated |= view.Round is 2 or 3 && view.TheyDefected;
        return view.Round switch
        {
            0 => Move.Defect,
            1 or 2 => Move.Cooperate,
            _ => _retaliated ? view.TheirLast : Move.Defect,
        };
    }
}
