using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Journal.Postgres;
using DistSim.Reporting.Replies;

namespace DistSim.Web.Reading;

/// <summary>Who plays a journal's sweeps, and how fast games have come in.</summary>
/// <param name="Journal">Its name, without a password.</param>
/// <param name="Nodes">On SQLite, the server's own node if it has one.</param>
/// <param name="Throughput">Of the last minutes in which anything was stored, oldest first.</param>
internal sealed record ClusterState(string Journal, List<NodeRow> Nodes, List<Pace> Throughput)
{
    private const int Samples = 60;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(3);

    public required bool IsShared { get; init; }

    /// <summary>Whether another process is a SQLite journal's one writer.</summary>
    public required bool HasOtherWriter { get; init; }

    public double Rate => Lately(Throughput);

    public static ClusterState Read(JournalView journal, NodeRow? own, bool hasOtherWriter)
    {
        var exists = journal.Database.Exists;
        var throughput = exists ? Measure(journal.Sweeps.Events) : [];
        List<NodeRow> nodes = journal.Database switch
        {
            PostgresDatabase shared => exists ? new NodeRegistry(shared).Live() : [],

            // A lone node is measured only when someone looks, so the journal knows its rate better.
            _ => own is null ? [] : [own with { Load = own.Load with { GamesPerSecond = Lately(throughput) } }],
        };
        return new ClusterState(journal.Database.Name, nodes, throughput)
        {
            IsShared = journal.Database is PostgresDatabase,
            HasOtherWriter = hasOtherWriter,
        };
    }

    public ClusterReply ToReply() => new(
        Journal,
        HasOtherWriter,
        Nodes.Select(NodeReply.Of),
        Throughput.Select(pace => new ThroughputReply(pace.Time, Math.Round(pace.GamesPerSecond, 1))));

    /// <summary>Over the last intervals that have ended.</summary>
    private static double Lately(List<Pace> throughput) => throughput
        .Where(pace => pace.Time > DateTime.UtcNow - (3 * Interval))
        .Select(pace => pace.GamesPerSecond)
        .DefaultIfEmpty()
        .Average();

    private static List<Pace> Measure(EventStore events)
    {
        var games = new Dictionary<long, long>();
        long? last = null;
        foreach (var header in events.HeadersBefore(key: "", long.MaxValue))
        {
            var sample = header.Time.Ticks / Interval.Ticks;

            // The interval that is still filling would look like a slump. One that follows the end shows the stop.
            last ??= Math.Min(sample + 3, (DateTime.UtcNow.Ticks / Interval.Ticks) - 1);
            if (sample <= last - Samples)
            {
                break;
            }

            var count = header.Type == nameof(BlockPlayed) ? Streams.GamesOf(header.Stream).Count : 0;
            games[sample] = games.GetValueOrDefault(sample) + count;
        }

        return
        [
            .. from back in Enumerable.Range(0, last is null ? 0 : Samples).Reverse()
               let sample = last!.Value - back
               let end = new DateTime(Math.Max(0, sample + 1) * Interval.Ticks, DateTimeKind.Utc)
               select new Pace(end, games.GetValueOrDefault(sample) / Interval.TotalSeconds),
        ];
    }
}

/// <summary>The rate at which games were stored in the interval that ended at <paramref name="Time"/>.</summary>
internal sealed record Pace(DateTime Time, double GamesPerSecond);
