using DistSim.Core.Randomness;
using DistSim.Games.ColoredTrails.Agents;
using DistSim.Games.ColoredTrails.Boards;

namespace DistSim.Games.ColoredTrails.Opponents;

/// <summary>
/// Offers every chip that it holds for all that the other can spare, and never sends one. It is the baseline for what
/// deception earns with no search and no model.
/// </summary>
internal sealed class Bluffer : Bargainer
{
    protected override Deal Propose(ref Rng rng) => new(View.Me.Chips, Theirs.Spare);

    protected override bool Accepts(Deal offer, ref Rng rng) => !offer.Take.IsEmpty;

    protected override Chips Send(Chips promised, ref Rng rng) => Chips.None;
}
