using DistSim.Core.Randomness;
using DistSim.Games.ColoredTrails.Agents;
using DistSim.Games.ColoredTrails.Boards;

namespace DistSim.Games.ColoredTrails.Opponents;

/// <summary>
/// Offers one chip for one, and agrees to any deal that helps. It never pays first: whatever was promised, it sends a
/// spare chip for each that it received in the round before.
/// </summary>
internal sealed class LatePayer : Bargainer
{
    protected override Deal Propose(ref Rng rng) => Outlook.Swap(1, 1);

    protected override bool Accepts(Deal offer, ref Rng rng) => Outlook.Helps(offer);

    protected override Chips Send(Chips promised, ref Rng rng) => Outlook.Swap(View.LastTransfer.Take.Count, 0).Give;
}
