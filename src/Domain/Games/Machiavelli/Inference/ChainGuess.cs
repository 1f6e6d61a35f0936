using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Inference;

/// <summary>Says what a seat would pick from an offer.</summary>
internal delegate Character PickGuess(int seat, CharacterSet offered, ref Rng rng);

/// <summary>
/// Prediction as in Bergsma (2005, section 2.3), reconstructed: take a face-down card at random from those that it
/// could be, then guess one pick after another from what is left. One wrong guess can spoil all that follow.
/// </summary>
internal static class ChainGuess
{
    /// <param name="round">A seat's evidence, with all its own choices. The calls are not used.</param>
    /// <param name="guess">Guesses one pick.</param>
    /// <param name="rng">Draws the face-down card and any discards.</param>
    /// <returns>A holder for as many characters as the other seats pick.</returns>
    public static Calls Of(SeatRound round, PickGuess guess, ref Rng rng)
    {
        var (order, own) = (round.Scene.Order, round.ChoicesByStep());
        var inPlay = CharacterSet.All - round.Scene.FaceUp;
        var first = round.Choices[0];
        var mayLieFaceDown = (first.Offered == first.Passed ? inPlay : first.Offered) - first.Passed;
        var faceDown = mayLieFaceDown.Draw(ref rng);
        var left = inPlay.Without(faceDown);
        var guesses = default(Calls);
        for (var step = 0; step < own.Length; step++)
        {
            var open = (order.Steps[step].OffersFaceDown ? left.With(faceDown) : left) - SeatRound.SeenAfter(own, step);
            var chosen = own[step]?.Chosen ?? Character.None;
            if (own[step] is null && order.Steps[step].IsDiscard)
            {
                chosen = open.Draw(ref rng);
            }
            else if (own[step] is null)
            {
                var seat = order.SeatAt(step, round.Scene.Crown);
                chosen = guess(seat, open, ref rng);
                guesses = guesses.Revealing(chosen, seat);
            }

            left = left.Without(chosen);
        }

        return guesses;
    }

    /// <summary>Draws from the offered characters in proportion to their weights, or evenly if all have none.</summary>
    public static Character Draw(CharacterSet offered, ReadOnlySpan<double> weights, ref Rng rng)
    {
        var (drawn, total) = (offered.First, 0.0);
        foreach (var character in offered)
        {
            var weight = Math.Max(weights[character.Index()], double.Epsilon);
            total += weight;
            drawn = rng.Happens(weight / total) ? character : drawn;
        }

        return drawn;
    }
}
