using DistSim.Core.Comparisons;
using DistSim.Core.Ratings;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Testing;

namespace DistSim.Core.Tests.Statistics;

/// <summary>
/// Plays a sweep with many seeds, and counts how often each 95% interval holds the truth. That is the same figure in a
/// long run with another seed and no stopping, whose own error is small beside the interval.
/// </summary>
public sealed class CoverageTests(ITestOutputHelper output)
{
    private const int Seeds = 400;
    private const int LongRun = 20_000;

    /// <summary>Three standard errors of a share of 0.95, on either side.</summary>
    private const double Least = 0.917;
    private const double Most = 0.983;

    private const string Noisy = "game: {kind: dilemma, rounds: 10, noise: 0.05}\n";
    private const string Mixed = Noisy + "players: [tit-for-tat, grudger, win-stay-lose-shift, random]";
    private const string Poker = "game: kuhn\nplayers: [random, equilibrium]";

    private const string Table =
        "game: {kind: kuhn, seats: 3}\nplayers: [random, {name: b, strategy: random}, {name: c, strategy: random}, "
        + "{name: d, strategy: random}]";

    private static readonly string Copies = Noisy + "players:"
        + string.Concat(Enumerable.Range(0, 10).Select(copy => $"\n  - {{name: p{copy}, strategy: tit-for-tat}}"));

    public static TheoryData<string, string, int> Designs { get; } = new()
    {
        { Copies, "shared", 30 },
        { Copies, "fresh", 10 },
        { Mixed, "shared", 10 },
        { Mixed, "fresh", 50 },
        { Poker, "shared", 50 },
        { Table, "shared", 20 },
        { Table, "fresh", 20 },
    };

    [Theory]
    [MemberData(nameof(Designs))]
    public void EveryInterval_Covers95TimesIn100(string field, string deals, int repetitions) => Assert.All(
        Coverage($"{field}\ndeals: {deals}", $"repetitions: {repetitions}"),
        kind => Assert.InRange(kind.Value, Least, Most));

    [Fact]
    public void EveryInterval_OfAPairingThatStopsAtAMargin_Covers95TimesIn100() => Assert.All(
        Coverage(Poker, "repetitions: 2000\nstop: {margin: 0.25}"), kind => Assert.InRange(kind.Value, Least, Most));

    /// <summary>These allow for the worst bias and the closest link between pairings, so they may cover more.</summary>
    [Theory]
    [InlineData(Poker, "shared", "difference: 0.4")]
    [InlineData(Mixed, "shared", "difference: 1.5")]
    [InlineData(Mixed, "fresh", "difference: 1.5")]
    [InlineData(Mixed, "shared", "margin: 1")]
    [InlineData(Table, "shared", "difference: 0.3")]
    public void EveryInterval_WithEarlyStopping_CoversAtLeast95TimesIn100(string field, string deals, string stop) =>
        Assert.All(
            Coverage($"{field}\ndeals: {deals}", $"repetitions: 2000\nstop: {{{stop}}}"),
            kind => Assert.InRange(kind.Value, Least, 1));

    private Dictionary<string, double> Coverage(string field, string length)
    {
        // A stop rule that is never met makes the long run report its pairings too.
        var endless = $"{field}\nrepetitions: {LongRun}\nstop: {{margin: 1e-9, first-look: {LongRun}}}";
        var truths = Intervals(InMemorySweep.Plan(endless).Tournament(0))
            .ToDictionary(interval => (interval.Kind, interval.Subject), interval => interval.Value);
        var sweep = InMemorySweep.Plan($"{field}\n{length}\ngrid: {{seed: {{from: 1, to: {Seeds}}}}}");
        var shares = Enumerable.Range(0, Seeds)
            .SelectMany(seed => Intervals(sweep.Tournament(seed)))
            .GroupBy(each => each.Kind, each => Math.Abs(each.Value - truths[(each.Kind, each.Subject)]) <= each.Margin)
            .ToDictionary(kind => kind.Key, kind => kind.Average(isCovered => isCovered ? 1.0 : 0));
        output.WriteLine(string.Join(", ", shares.Select(kind => $"{kind.Key} {kind.Value:F3}")));
        return shares;
    }

    private static IEnumerable<Interval> Intervals(TournamentPlan tournament)
    {
        var (tally, blocks) = InMemorySweep.Record(tournament.Generation(0));
        var field = new Field(blocks.SelectMany(block => block.Block.Segments), tally.Pairings);
        var played = new PlayedField(0, field, _ => blocks);
        var players = tally.Players.Keys.Order(StringComparer.Ordinal).ToList();
        var neighbours = players.Zip(players.Skip(1), (first, second) => new Pair(first, second)).ToList();
        return
        [
            .. tally.Standings.Select(row => new Interval("standings", row.Player, row.Mean, row.Margin95)),
            .. tally.Pairings.Values.Select(row =>
                new Interval("pairings", string.Join(' ', row.Pairing.Players), row.Difference.Mean, row.Margin95)),
            .. played.Compare(neighbours, onlyHeadToHead: false).Select(each => Interval.Of("overall", each)),
            .. played.Compare(neighbours, onlyHeadToHead: true).Select(each => Interval.Of("head-to-head", each)),
            .. RatingList.Of(tally, blocks, new RatingSettings()).Ratings
                .Select(row => new Interval("Elo", row.Player, row.Elo, row.Margin95)),
        ];
    }

    private sealed record Interval(string Kind, string Subject, double Value, double? Margin)
    {
        public static Interval Of(string kind, Comparison comparison) =>
            new(kind, comparison.First.Player, comparison.Difference.Value, comparison.Margin);
    }
}
