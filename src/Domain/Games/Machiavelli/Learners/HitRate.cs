using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>
/// The share of guesses that were right. Guesses in one game hang together, so its margin counts games.
/// </summary>
internal sealed class HitRate
{
    private const double NormalQuantile = 1.96;

    private long _hits;
    private long _guesses;
    private long _games;
    private long _earlierHits;
    private long _earlierGuesses;
    private long _hitSquares;
    private long _guessSquares;
    private long _products;

    /// <summary>NaN before the first guess.</summary>
    public double Value => (double)_hits / _guesses;

    /// <summary>
    /// Half the width of a 95% interval, by the variance of a ratio of sums. NaN before the second game.
    /// </summary>
    public double Margin
    {
        get
        {
            var residuals = Math.Max(0, _hitSquares - (2 * Value * _products) + (Value * Value * _guessSquares));
            return _games < 2 ? double.NaN : NormalQuantile * Math.Sqrt(residuals * _games / (_games - 1)) / _guesses;
        }
    }

    public void Add(CharacterSet guessed, CharacterSet held)
    {
        _hits += (guessed & held).Count;
        _guesses += guessed.Count;
    }

    public void EndGame()
    {
        var (hits, guesses) = (_hits - _earlierHits, _guesses - _earlierGuesses);
        (_earlierHits, _earlierGuesses) = (_hits, _guesses);
        _games += guesses > 0 ? 1 : 0;
        _hitSquares += hits * hits;
        _guessSquares += guesses * guesses;
        _products += hits * guesses;
    }
}
