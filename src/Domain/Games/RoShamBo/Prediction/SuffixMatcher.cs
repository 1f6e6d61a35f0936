using System.Numerics;

namespace DistSim.Games.RoShamBo.Prediction;

/// <summary>
/// Finds when a sequence last looked most as it does now. For each lag up to a horizon it keeps how far back the
/// sequence agrees with itself at that lag, so a new symbol costs one vector pass, and neither time nor memory grows
/// with the sequence. Matches longer than 65,535 count as equally long.
/// </summary>
internal sealed class SuffixMatcher
{
    // A symbol is stored plus one, so that the zeros before the start of the sequence match nothing.
    private readonly ushort[] _newestFirst;

    // The entry at index i is for the lag i + 1.
    private readonly ushort[] _matchLengths;
    private int _newest;
    private int _lags;

    public SuffixMatcher(int horizon)
    {
        var vectors = (horizon + Vector<ushort>.Count - 1) / Vector<ushort>.Count;
        _matchLengths = new ushort[vectors * Vector<ushort>.Count];
        _newestFirst = new ushort[2 * _matchLengths.Length];
        _newest = _matchLengths.Length;
    }

    public void Add(byte symbol)
    {
        var stored = (ushort)(symbol + 1);
        var earlier = _newestFirst.AsSpan(_newest, _matchLengths.Length);
        for (var index = 0; index < _lags; index += Vector<ushort>.Count)
        {
            var agrees = Vector.Equals(new Vector<ushort>(earlier[index..]), new Vector<ushort>(stored));
            var longer = Vector.AddSaturate(new Vector<ushort>(_matchLengths, index), Vector<ushort>.One);
            (longer & agrees).CopyTo(_matchLengths, index);
        }

        if (_newest == 0)
        {
            _newest = _matchLengths.Length;
            earlier.CopyTo(_newestFirst.AsSpan(_newest));
        }

        _newestFirst[--_newest] = stored;
        _lags = Math.Min(_lags + 1, _matchLengths.Length);
    }

    /// <summary>
    /// How many symbols ago the longest match of the sequence's ending ended: the nearest among equals, or 0 if nothing
    /// matches. What came next is then <see cref="Ago"/> that lag.
    /// </summary>
    /// <param name="horizon">The largest lag to consider, no more than the matcher's own.</param>
    public int BestLag(int horizon)
    {
        ReadOnlySpan<ushort> lengths = _matchLengths.AsSpan(0, Math.Min(horizon, _lags));
        var longest = Longest(lengths);
        return longest == 0 ? 0 : lengths.IndexOf(longest) + 1;
    }

    /// <summary>The symbol that was added some steps ago, where 1 is the newest.</summary>
    public byte Ago(int steps) => (byte)(_newestFirst[_newest + steps - 1] - 1);

    private static ushort Longest(ReadOnlySpan<ushort> lengths)
    {
        ushort longest = 0;
        if (lengths.Length >= Vector<ushort>.Count)
        {
            var longestByLane = Vector<ushort>.Zero;
            for (; lengths.Length >= Vector<ushort>.Count; lengths = lengths[Vector<ushort>.Count..])
            {
                longestByLane = Vector.Max(longestByLane, new Vector<ushort>(lengths));
            }

            for (var lane = 0; lane < Vector<ushort>.Count; lane++)
            {
                longest = Math.Max(longest, longestByLane[lane]);
            }
        }

        foreach (var length in lengths)
        {
            longest = Math.Max(longest, length);
        }

        return longest;
    }
}
