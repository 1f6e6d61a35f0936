using DistSim.Core;
using DistSim.Core.Results;
using DistSim.Journal.Events;

namespace DistSim.Journal;

/// <summary>
/// The blocks that a node has read of late. Its learners, and its matches that reuse games, go through the same blocks
/// at about the same time, so each is fetched and decoded once for all of them.
/// </summary>
internal sealed class BlockCache(SweepStore sweeps)
{
    private const long MostBytes = 64 << 20;

    /// <summary>By their place in the journal, which not even a sweep that is stored anew shares.</summary>
    private readonly BoundedCache<long, (SharedBlock Block, long Bytes)> _blocks = new(MostBytes, held => held.Bytes);

    private long _decoded;

    /// <summary>How often it has decoded a block.</summary>
    public long Decoded => Interlocked.Read(ref _decoded);

    public SharedBlock Read(EventHeader header) => _blocks.Get(header.Ordering, () =>
    {
        var stored = (BlockPlayed)sweeps.Events.Read(header);
        var block = new SharedBlock(stored.ToOutline(), () =>
        {
            Interlocked.Increment(ref _decoded);
            return SweepStore.Unpack(new StoredEvent<BlockPlayed>(header, stored));
        });
        return (block, GuessBytes(stored));
    }).Block;

    /// <summary>Another sweep's block that holds a game. Null if it is gone or damaged.</summary>
    public PlayedBlock? Borrow(string key, long game)
    {
        try
        {
            return sweeps.HeaderOfBlockWith(key, game) is { } header ? Read(header).Played : null;
        }
        catch (DamagedJournalException)
        {
            return null;
        }
    }

    /// <summary>A decoded game has a double for each seat and one for its tape's place, beside the tape.</summary>
    private static long GuessBytes(BlockPlayed stored) =>
        (stored.Tally.Games * (stored.Tally.Seats + 1) * sizeof(double)) + (4L * stored.Games.Length) + 4096;
}
