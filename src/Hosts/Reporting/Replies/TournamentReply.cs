using System.ComponentModel;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting.Replies;

/// <summary>One tournament's part of the results.</summary>
internal sealed record TournamentReply(
    int Index,
    [property: Description("Its point of the grid.")] JsonObject Parameters,
    bool Finished,
    [property: Description("Of its last generation, the best first.")] IEnumerable<StandingReply> Standings,
    IEnumerable<PairReply> Pairs,
    [property: Description("Empty unless pairings may stop early.")] IEnumerable<StoppingReply> Stopping,
    IEnumerable<MetricReply> Metrics)
{
    public static TournamentReply Of(SweepOutline sweep, TournamentResults results) => new(
        results.Index,
        Fields.Parameters(sweep, results.Index),
        results.IsFinished,
        results.Last.Standings.Select(StandingReply.Of),
        results.Last.SortedPairs.Select(pair => PairReply.Of(pair.Key, pair.Value)),
        results.Last.Pairings.Values.Select(StoppingReply.Of),
        results.Metrics.Select(metric => new MetricReply(metric.Name, metric.Labels, metric.Value)));
}

internal sealed record StandingReply(
    string Player,
    long Games,
    double? Mean,
    [property: Description("Null with fewer than two repetitions.")] double?[]? Ci95,
    long Wins,
    long Draws,
    long Losses,
    [property: Description("How many of each kind.")] IReadOnlyDictionary<string, long> Forfeits,
    [property: Description("The earliest of each kind, if there are any.")]
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    IReadOnlyList<FirstForfeitReply>? FirstForfeits)
{
    private static readonly string[] ForfeitNames = Array.ConvertAll(Enum.GetValues<ForfeitKind>(), ForfeitKinds.Name);

    public static StandingReply Of(Standing standing)
    {
        var tally = standing.Tally;
        var first = tally.FirstForfeits.OfType<ForfeitExample>()
            .Select(forfeit => new FirstForfeitReply(forfeit.Kind.Name(), forfeit.Game, forfeit.Reason))
            .ToList();
        return new StandingReply(
            standing.Player,
            tally.Scores.Count,
            standing.Mean,
            Fields.Interval(standing.Mean, standing.Margin95),
            tally.Wins,
            tally.Draws,
            tally.Losses,
            ForfeitNames.Zip(tally.Forfeits).ToDictionary(),
            first is [] ? null : first);
    }
}

internal sealed record FirstForfeitReply(string Kind, long Game, string Reason);

internal sealed record PairReply(string Player, string Opponent, long Games, double? Mean, double? Min, double? Max)
{
    public static PairReply Of(Pair pair, PairTally scores) =>
        new(pair.Player, pair.Opponent, scores.Count, scores.Mean, scores.Min, scores.Max);
}

/// <summary>How a stop rule has judged one pairing.</summary>
internal sealed record StoppingReply(
    IReadOnlyList<string> Players, long Repetitions, string Verdict, double? Difference, double?[]? Ci95)
{
    public static StoppingReply Of(PairingTally judged) => new(
        judged.Pairing.Players,
        judged.Repetitions,
        judged.Verdict.Name(),
        judged.Difference.Mean,
        Fields.Interval(judged.Difference.Mean, judged.Margin95));
}

internal sealed record MetricReply(string Name, JsonObject Labels, double? Value);
