using DistSim.Core.Statistics;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>
/// The share of guesses that were right. Guesses in games of one deal hang together, so its margin counts repetitions.
/// </summary>
internal sealed class HitRate
{
    private readonly ClusteredShare _ended = new();
    private long _hits;
    private long _guesses;
    private long _endedHits;

    /// <summary>NaN before the first guess.</summary>
    public double Value => (double)_hits / _guesses;

    /// <summary>Half the width of a 95% interval. NaN before the second repetition.</summary>
    public double Margin => _ended.Margin95 ?? double.NaN;

    public void Add(CharacterSet guessed, CharacterSet held)
    {
        _hits += (guessed & held).Count;
        _guesses += guessed.Count;
    }

    public void EndGame(int repetition)
    {
        _ended.Add(repetition, _hits - _endedHits, _guesses - _ended.Cases);
        _endedHits = _hits;
    }
}
