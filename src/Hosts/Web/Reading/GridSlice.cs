using DistSim.Core.Statistics;
using DistSim.Core.Sweeps;
using DistSim.Reporting;

namespace DistSim.Web.Reading;

/// <summary>One measure over one or two axes of a grid. Every other axis is held at a value, or averaged.</summary>
internal sealed class GridSlice
{
    public const string MeanScore = "mean score";
    public const string WinRate = "win rate";

    private readonly IReadOnlyList<GridAxis> _axes;
    private readonly SortedSet<string> _metrics = new(StringComparer.Ordinal);

    /// <param name="report">Of a sweep that has a grid.</param>
    /// <param name="measure">One of <see cref="Measures"/>.</param>
    /// <param name="across">The index of the first axis.</param>
    /// <param name="down">The index of the second, if there is one.</param>
    /// <param name="held">For each axis, the index of the value at which it is held, or null.</param>
    public GridSlice(SweepReport report, string measure, int across, int? down, IReadOnlyList<int?> held)
    {
        _axes = report.Outline.Axes;
        (Measure, Across, Down) = (measure, _axes[across], down is { } axis ? _axes[axis] : null);
        IsAveraged = _axes.Index().Any(other =>
            other.Index != across && other.Index != down && held[other.Index] is null && other.Item.Values.Count > 1);
        foreach (var tournament in report.Tournaments(withPairs: false))
        {
            var point = GridAxis.Point(_axes, tournament.Index);
            if (held.Index().All(axis => axis.Item is null || axis.Item == point[axis.Index].Index))
            {
                Add(tournament, new Place(point[across].Index, down is { } index ? point[index].Index : 0));
            }
        }
    }

    public string Measure { get; }

    public GridAxis Across { get; }

    public GridAxis? Down { get; }

    /// <summary>Whether a place stands for several tournaments. Then it has no interval.</summary>
    public bool IsAveraged { get; }

    public IEnumerable<string> Measures =>
    [
        MeanScore,
        WinRate,
        .. _metrics.Except([TournamentResults.MeanScore, .. _metrics.Select(metric => metric + Curve.MarginSuffix)]),
    ];

    /// <summary>For each player, or each set of a metric's labels.</summary>
    public OrderedDictionary<string, Dictionary<Place, Sample>> Series { get; } = [];

    private void Add(TournamentResults tournament, Place place)
    {
        _metrics.UnionWith(tournament.Metrics.Select(metric => metric.Name));
        if (Measure is MeanScore or WinRate)
        {
            var standings = tournament.Last.Standings.OrderBy(standing => standing.Player, StringComparer.Ordinal);
            foreach (var (player, tally, mean, margin95) in standings)
            {
                var (value, margin) = Measure == MeanScore
                    ? (mean, margin95)
                    : ((double)tally.Wins / tally.Scores.Count, null);
                Add(player, value, margin);
            }

            return;
        }

        var margins = Measure + Curve.MarginSuffix;
        foreach (var curve in Curve.All(tournament.Metrics.Where(each => each.Name == Measure || each.Name == margins)))
        {
            // A label that only repeats the grid's value would give each place a line of its own.
            var values = GridAxis.Point(_axes, tournament.Index).Select(value => value.Text);
            var labels = curve.Labels.Values.Except(values).DefaultIfEmpty(Measure);
            Add(string.Join(" · ", labels), curve.Last, curve.Margin);
        }

        void Add(string name, double value, double? margin)
        {
            var samples = Series.TryGetValue(name, out var known) ? known : Series[name] = [];
            samples[place] = samples.TryGetValue(place, out var earlier)
                ? earlier with { Values = earlier.Values.With(value), Margin = 0 }
                : new Sample(default(Moments).With(value), IsAveraged ? 0 : margin ?? 0, tournament.Index);
        }
    }

    /// <summary>The indices of a value on each of the two axes.</summary>
    internal readonly record struct Place(int Across, int Down);

    /// <summary>The values at one place, and the first tournament that gave one.</summary>
    internal readonly record struct Sample(Moments Values, double Margin, int Tournament);
}
