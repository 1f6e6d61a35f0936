namespace DistSim.Games.RoShamBo.Prediction;

/// <summary>Counts the hands in each of several streams, over each of several horizons.</summary>
internal sealed class RecentCounts
{
    private readonly int _streams;
    private readonly int[] _horizons;
    private readonly int _remembered;
    private readonly Hand[] _ring;
    private readonly int[] _counts;
    private int _rounds;

    public RecentCounts(int streams, int[] horizons)
    {
        _streams = streams;
        _horizons = horizons;
        _remembered = horizons.Max();
        _ring = new Hand[_remembered * streams];
        _counts = new int[horizons.Length * streams * Hands.Count];
    }

    /// <param name="hands">One round, by stream.</param>
    public void Add(ReadOnlySpan<Hand> hands)
    {
        for (var window = 0; window < _horizons.Length; window++)
        {
            Count(window, hands, +1);
            if (_rounds >= _horizons[window])
            {
                Count(window, HandsOf(_rounds - _horizons[window]), -1);
            }
        }

        hands.CopyTo(HandsOf(_rounds));
        _rounds++;
    }

    /// <summary>The counts by stream, then by hand, over the horizon at index <paramref name="window"/>.</summary>
    public ReadOnlySpan<int> Within(int window) => CountsOf(window);

    /// <summary>The first among equals.</summary>
    public Hand Commonest(int window, int stream)
    {
        var counts = Within(window).Slice(stream * Hands.Count, Hands.Count);
        var commonest = counts[1] > counts[0] ? 1 : 0;
        return (Hand)(counts[2] > counts[commonest] ? 2 : commonest);
    }

    private void Count(int window, ReadOnlySpan<Hand> hands, int change)
    {
        var counts = CountsOf(window);
        for (var stream = 0; stream < hands.Length; stream++)
        {
            counts[(stream * Hands.Count) + (int)hands[stream]] += change;
        }
    }

    private Span<int> CountsOf(int window) => _counts.AsSpan(window * _streams * Hands.Count, _streams * Hands.Count);

    private Span<Hand> HandsOf(int round) => _ring.AsSpan(round % _remembered * _streams, _streams);
}
