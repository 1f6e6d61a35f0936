using System.ComponentModel;
using System.Text.Json.Serialization;

namespace DistSim.Reporting.Replies;

/// <summary>How far a sweep has come.</summary>
internal record SweepReply(
    [property: Description("Its id.")] string Sweep,
    string Name,
    [property: SweepState] string State,
    string? Failure,
    long Games,
    long PlannedGames,
    int PlannedTournaments,
    [property: Description("Null until it has finished.")] int? MostLiveTournaments) : Reply
{
    public static SweepReply Of(SweepRow row)
    {
        var (sweep, status) = (row.Report.Outline, row.Report.Status);
        return new SweepReply(
            sweep.Id,
            sweep.Name,
            row.State,
            status.Failure,
            row.Games,
            sweep.Games,
            sweep.Tournaments,
            status.Finished?.MostLiveTournaments);
    }
}

/// <summary>How far and how fast a sweep goes.</summary>
internal sealed record ProgressReply : SweepReply
{
    public ProgressReply(SweepReply sweep)
        : base(sweep)
    {
    }

    [JsonPropertyOrder(1), Description("A name for it that needs no escaping in a path.")]
    public required string Key { get; init; }

    [JsonPropertyOrder(1), Description("When its last run began.")]
    public required DateTime OrderedAt { get; init; }

    [JsonPropertyOrder(1), Description("Of late. Null unless it is running.")]
    public required double? GamesPerSecond { get; init; }

    [JsonPropertyOrder(1)]
    public required double? SecondsLeft { get; init; }
}

/// <summary>A sweep as it has arrived in another journal.</summary>
internal sealed record CopyReply : SweepReply
{
    public CopyReply(SweepReply sweep)
        : base(sweep)
    {
    }

    [JsonPropertyOrder(1)]
    public required string Journal { get; init; }
}

internal sealed record SweepsReply(
    IEnumerable<ProgressReply> Sweeps,
    [property: Description("What is wrong with each sweep that cannot be read.")] IReadOnlyList<string> Damage) : Reply;

internal sealed record StatusReply(IEnumerable<SweepReply> Sweeps, IEnumerable<NodeReply> Nodes) : Reply;
