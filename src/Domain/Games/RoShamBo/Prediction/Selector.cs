namespace DistSim.Games.RoShamBo.Prediction;

/// <summary>
/// Follows whichever of several guesses would have done best lately. Each guess is tried in all three rotations, which
/// covers an opponent who expects it, and one who expects that in turn.
/// </summary>
internal sealed class Selector(int predictors, int[] horizons)
{
    private readonly Hand[] _guesses = new Hand[predictors];

    // The opponent's hand as it would be if each guess were turned to rock. Counting these scores all three rotations.
    private readonly Hand[] _relativeHands = new Hand[predictors];
    private readonly RecentCounts _record = new(predictors, horizons);

    /// <summary>The guesses for the coming round, by predictor, which the caller fills in.</summary>
    public Span<Hand> Guesses => _guesses;

    /// <summary>Scores the guesses against the hand that the opponent then played.</summary>
    public void Score(Hand theirs)
    {
        for (var predictor = 0; predictor < _guesses.Length; predictor++)
        {
            _relativeHands[predictor] = theirs.Rotated(Hands.Count - (int)_guesses[predictor]);
        }

        _record.Add(_relativeHands);
    }

    /// <summary>The hand to play, by the record over one horizon. The earliest predictor wins a tie.</summary>
    public Hand Best(int window)
    {
        var counts = _record.Within(window);
        var bestLead = int.MinValue;
        var best = Hand.Rock;
        for (var predictor = 0; predictor < _guesses.Length; predictor++)
        {
            var relative = counts.Slice(predictor * Hands.Count, Hands.Count);
            var asGuessed = relative[(int)Hand.Scissors] - relative[(int)Hand.Paper];
            var oneOn = relative[(int)Hand.Rock] - relative[(int)Hand.Scissors];
            var twoOn = relative[(int)Hand.Paper] - relative[(int)Hand.Rock];
            if (asGuessed > bestLead || oneOn > bestLead || twoOn > bestLead)
            {
                bestLead = Math.Max(asGuessed, Math.Max(oneOn, twoOn));
                var steps = bestLead == asGuessed ? 0 : bestLead == oneOn ? 1 : 2;
                best = _guesses[predictor].Rotated(steps);
            }
        }

        return best;
    }
}
