using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Inference;

/// <summary>A pick by another seat, with what that seat had to choose from.</summary>
internal sealed record RevealedPick(DraftScene Scene, int Seat, CharacterSet Offered, Character Chosen)
{
    /// <summary>
    /// The other seats' picks in a finished round. Only one draft agrees with a seat's own offers and with everyone's
    /// characters, so by then even the face-down card is known, and so is what each seat passed over.
    /// </summary>
    public static List<RevealedPick> AllIn(SeatRound finished)
    {
        var (scene, order) = (finished.Scene, finished.Scene.Order);
        var picks = new List<RevealedPick>();
        PossibleDrafts.Visit(finished, odds: null, (_, steps, _) =>
        {
            for (var step = 0; step < steps.Length; step++)
            {
                var seat = order.SeatAt(step, scene.Crown);
                if (seat != finished.Seat && !order.Steps[step].IsDiscard)
                {
                    picks.Add(new RevealedPick(scene, seat, steps[step].Offered, steps[step].Chosen));
                }
            }
        });
        return picks;
    }
}
