using DistSim.Core.Learning;
using DistSim.Core.Statistics;

namespace DistSim.Games.ColoredTrails.Learners;

/// <summary>One player's games in a generation, summed by repetition, which is the unit of an interval.</summary>
internal sealed class Scorecard
{
    private readonly List<Totals> _repetitions = [];
    private long _wins;
    private long _ties;
    private long _losses;

    public void Add(int repetition, double own, double theirs)
    {
        if (repetition == _repetitions.Count)
        {
            _repetitions.Add(default);
        }

        var totals = _repetitions[repetition];
        _repetitions[repetition] = new Totals(totals.Games + 1, totals.Own + own, totals.Theirs + theirs);
        _wins += own > theirs ? 1 : 0;
        _ties += own == theirs ? 1 : 0;
        _losses += own < theirs ? 1 : 0;
    }

    public IEnumerable<Metric> Metrics(Scorecard? baseline)
    {
        double games = _wins + _ties + _losses;
        return
        [
            .. Estimate("score", Means()),
            .. Estimate("opponent_score", _repetitions.Select(totals => totals.Theirs / totals.Games)),
            new("win_share", _wins / games),
            new("tie_share", _ties / games),
            new("loss_share", _losses / games),
            .. baseline is null || baseline == this
                ? []
                : Estimate("gain", Means().Zip(baseline.Means(), (own, other) => own - other)),
        ];
    }

    private static Metric[] Estimate(string name, IEnumerable<double> samples)
    {
        var moments = samples.Aggregate(default(Moments), (sum, sample) => sum.With(sample));
        return [new(name, moments.Mean), new($"{name}_margin", moments.Margin95 ?? double.NaN)];
    }

    private IEnumerable<double> Means() => _repetitions.Select(totals => totals.Own / totals.Games);

    private readonly record struct Totals(int Games, double Own, double Theirs);
}
