using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using DistSim.Journal.Postgres;

namespace DistSim.Reporting.Replies;

/// <summary>Who plays a journal's sweeps, and how fast games have come in.</summary>
internal sealed record ClusterReply(
    [property: Description("Its location without any password.")] string Journal,
    [property: Description("Whether another process is writing to a SQLite journal.")] bool OtherWriter,
    IEnumerable<NodeReply> Nodes,
    IEnumerable<ThroughputReply> Throughput) : Reply;

internal sealed record NodeReply(
    string Address,
    string Host,
    [property: AllowedValues("up", "joining")] string State,
    string Version,
    int Threads,
    int Shards,
    int LiveTournaments,
    long Games,
    double GamesPerSecond)
{
    public static NodeReply Of(NodeRow node) => new(
        node.Address,
        node.Identity.Host,
        node.State,
        node.Identity.Version,
        node.Identity.Threads,
        node.Load.Shards,
        node.Load.Tournaments,
        node.Load.Games,
        Math.Round(node.Load.GamesPerSecond, 1));
}

internal sealed record ThroughputReply(
    [property: Description("When the interval ended.")] DateTime Time, double GamesPerSecond);
