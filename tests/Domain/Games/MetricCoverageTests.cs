using DistSim.Core.Learning;
using DistSim.Testing;

namespace DistSim.Games.Tests;

/// <summary>
/// Plays a sweep with many seeds, and counts how often a learner's metric is within its margin of the mean of them all.
/// </summary>
public sealed class MetricCoverageTests(ITestOutputHelper output)
{
    private const int Seeds = 200;

    private const string Scores = """
        game: colored-trails
        players: [honest, perb, random]
        learners: [{kind: scores, watches: [honest, perb], baseline: perb}]
        repetitions: 12
        """;

    private const string Picks = """
        game: {kind: machiavelli, seats: 4}
        players: [random-bot, sequence-bot, resource-bot, citadels-bot]
        learners: [{kind: random, watches: [citadels-bot]}]
        stages: [{name: train, repetitions: 1}, {name: test, test: true, repetitions: 5}]
        """;

    [Theory]
    [InlineData(Scores)]
    [InlineData(Picks)]
    public void EveryMargin_Covers95TimesIn100(string yaml)
    {
        var sweep = InMemorySweep.Plan($"{yaml}\ngrid: {{seed: {{from: 1, to: {Seeds}}}}}");
        var series = Enumerable.Range(0, Seeds)
            .SelectMany(seed => Intervals(InMemorySweep.Play(sweep.Tournament(seed))[^1]))
            .GroupBy(interval => (interval.Name, interval.Labels));

        var shares = series
            .SelectMany(each => each.Average(interval => interval.Value) is var truth
                ? each.Select(interval => (interval.Name, Covers: Math.Abs(interval.Value - truth) <= interval.Margin))
                : [])
            .GroupBy(trial => trial.Name, trial => trial.Covers ? 1.0 : 0)
            .ToDictionary(metric => metric.Key, metric => metric.Average());

        output.WriteLine(string.Join(", ", shares.Select(metric => $"{metric.Key} {metric.Value:F3}")));
        Assert.NotEmpty(shares);
        Assert.All(shares, metric => Assert.InRange(metric.Value, 0.905, 0.995));
    }

    private static IEnumerable<(string Name, string Labels, double Value, double Margin)> Intervals(
        PlayedGeneration generation)
    {
        List<Metric> metrics = [.. generation.Publications.Values.SelectMany(published => published.Metrics)];
        return
            from metric in metrics
            join margin in metrics
                on ($"{metric.Name}_margin", metric.Labels.ToJsonString())
                equals (margin.Name, margin.Labels.ToJsonString())
            select (metric.Name, metric.Labels.ToJsonString(), metric.Value, margin.Value);
    }
}
