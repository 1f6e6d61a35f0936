using DistSim.Core.Statistics;

namespace DistSim.Core.Comparisons;

/// <summary>
/// The difference between two sides, paired by repetition so that the luck of the deal cancels. Where all pairings
/// have as many repetitions, it is Student's paired test.
/// </summary>
/// <remarks>
/// Otherwise the repetitions fall into strata, in each of which the same pairings still play. The strata's variances
/// add up, with the degrees of freedom of Satterthwaite (1946).
/// </remarks>
internal sealed class Contrast(Side first, Side second, Basis basis)
{
    /// <summary>Two means that agree to this share of their size differ only in the order of their sums.</summary>
    private const double Rounding = 1e-12;

    private readonly long[] _ends = [.. first.Lengths.Union(second.Lengths).Order()];
    private readonly List<Moments> _strata = [default];
    private readonly ExactSum _first = new();
    private readonly ExactSum _second = new();

    public Side First => first;

    public Side Second => second;

    public Basis Basis => basis;

    public double FirstMean => _first.Value;

    public double SecondMean => _second.Value;

    /// <summary>Of the pairing that has most.</summary>
    public long Repetitions { get; private set; }

    public bool IsComplete => Repetitions == _ends[^1];

    public Estimate Difference
    {
        get
        {
            var noise = Rounding * Math.Max(Math.Abs(FirstMean), Math.Abs(SecondMean));
            var difference = Math.Abs(FirstMean - SecondMean) > noise ? FirstMean - SecondMean : 0;
            if (_strata[0].Count < 2)
            {
                return new Estimate(difference, double.NaN, Freedom: 0);
            }

            var (variance, doubt, sample) = (0.0, 0.0, _strata[0]);
            foreach (var stratum in _strata)
            {
                // A lone repetition shows no spread, and borrows that of the stratum before it.
                sample = stratum.Count > 1 ? stratum : sample;
                var part = stratum.Count * sample.Variance;
                variance += part;
                doubt += part * part / (sample.Count - 1);
            }

            return Math.Sqrt(variance) > noise && doubt > 0
                ? new Estimate(difference, Math.Sqrt(variance), (long)Math.Round(variance * variance / doubt))
                {
                    Drift = Drift,
                }
                : new Estimate(difference, 0, Repetitions - 1);
        }
    }

    /// <summary>From early stopping. Where two players met alone, the luck that they share cancels in it too.</summary>
    private double Drift =>
        basis == Basis.HeadToHead && first.Fixtures is [{ Judged: { Scores.Length: 2 } duel }]
            ? duel.DriftOf(duel.Difference)
            : first.Drift + second.Drift;

    /// <summary>Takes the next repetition's <see cref="Side.Shares"/>, unless both sides have ended.</summary>
    public void Add(double firstShare, double secondShare)
    {
        if (IsComplete)
        {
            return;
        }

        if (Repetitions == _ends[_strata.Count - 1])
        {
            _strata.Add(default);
        }

        Repetitions++;
        _first.Add(firstShare);
        _second.Add(secondShare);
        _strata[^1] = _strata[^1].With(firstShare - secondShare);
    }
}
