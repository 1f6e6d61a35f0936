using DistSim.Core.Learning;
using DistSim.Core.Statistics;

namespace DistSim.Games.ColoredTrails.Learners;

/// <summary>How well one predictor did on cases that it was not trained on.</summary>
/// <param name="predictor">The label of its metrics.</param>
/// <param name="classes">The names of its outcomes.</param>
internal sealed class Confusion(string predictor, string[] classes)
{
    /// <summary>Keeps one confident mistake from making the log loss infinite.</summary>
    private const double LeastChance = 1e-12;

    private readonly long[][] _counts = Array.ConvertAll(classes, _ => new long[classes.Length]);
    private readonly ClusteredShare _accuracy = new();
    private double _loss;

    /// <param name="cluster">A fold, or in a test a repetition. The spread between them gives the margin.</param>
    /// <param name="actual">The outcome.</param>
    /// <param name="chances">What the predictor gave each outcome.</param>
    public void Add(int cluster, int actual, params ReadOnlySpan<double> chances)
    {
        var predicted = 0;
        for (var outcome = 1; outcome < chances.Length; outcome++)
        {
            predicted = chances[outcome] > chances[predicted] ? outcome : predicted;
        }

        _counts[actual][predicted]++;
        _loss -= Math.Log(Math.Max(LeastChance, chances[actual]));
        _accuracy.Add(cluster, predicted == actual ? 1 : 0, cases: 1);
    }

    /// <summary>None if there was no case.</summary>
    /// <param name="inflation">How many times greater the accuracy's variance is than the clusters show.</param>
    public IEnumerable<Metric> Metrics(double inflation = 1)
    {
        double cases = _accuracy.Cases;
        var cells =
            from actual in classes.Index()
            from predicted in classes.Index()
            select new Metric("confusion", _counts[actual.Index][predicted.Index])
                .Labelled("actual", actual.Item)
                .Labelled("predicted", predicted.Item);
        Metric[] metrics =
        [
            .. cells,
            new("cases", cases),
            new("accuracy", _accuracy.Value),
            new("accuracy_margin", (_accuracy.Margin95 * Math.Sqrt(inflation)) ?? double.NaN),
            new("majority_accuracy", _counts.Max(row => row.Sum()) / cases),
            new("log_loss", _loss / cases),
        ];
        return cases == 0 ? [] : metrics.Select(metric => metric.Labelled("predictor", predictor));
    }
}
