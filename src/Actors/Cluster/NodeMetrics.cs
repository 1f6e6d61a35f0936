using System.Diagnostics.Metrics;
using DistSim.Journal.Events;

namespace DistSim.Actors.Cluster;

/// <summary>
/// What a node has done, for <c>status</c> and for any listener to the meter <see cref="MeterName"/>.
/// </summary>
internal sealed class NodeMetrics
{
    public const string MeterName = "DistSim";

    private static readonly Meter Meter = new(MeterName);

    private static readonly Counter<long> GamesStored =
        Meter.CreateCounter<long>("distsim.games", "{game}", "Games played and stored.");

    private static readonly Counter<long> BlocksStored =
        Meter.CreateCounter<long>("distsim.blocks", "{block}", "Blocks played and stored.");

    private static readonly Counter<long> BytesStored =
        Meter.CreateCounter<long>("distsim.journal.bytes", "By", "Bytes of blocks written to the journal.");

    private static readonly Counter<long> Forfeits =
        Meter.CreateCounter<long>("distsim.forfeits", "{forfeit}", "Forfeits in stored games.");

    private static readonly Histogram<double> WorkTime =
        Meter.CreateHistogram<double>("distsim.work.duration", "s", "How long a block or a training held its thread.");

    private static readonly UpDownCounter<int> TournamentsLive =
        Meter.CreateUpDownCounter<int>("distsim.tournaments.live", "{tournament}", "Tournaments running on this node.");

    private long _games;
    private int _liveTournaments;

    public long Games => Interlocked.Read(ref _games);

    public int LiveTournaments => Volatile.Read(ref _liveTournaments);

    public static void WorkTook(TimeSpan time) => WorkTime.Record(time.TotalSeconds);

    public void Stored(BlockPlayed block)
    {
        Interlocked.Add(ref _games, block.Tally.Games);
        GamesStored.Add(block.Tally.Games);
        BlocksStored.Add(1);
        if (BytesStored.Enabled)
        {
            BytesStored.Add(block.CalculateSize());
            Forfeits.Add(block.Tally.Players.Sum(player => player.Forfeits.Sum()));
        }
    }

    public void ChangeLiveTournaments(int change)
    {
        Interlocked.Add(ref _liveTournaments, change);
        TournamentsLive.Add(change);
    }
}
