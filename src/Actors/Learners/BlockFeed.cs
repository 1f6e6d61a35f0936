using Akka.Streams;
using Akka.Streams.Dsl;
using DistSim.Actors.Cluster;
using DistSim.Actors.Sweeps;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Actors.Learners;

/// <summary>A stored block, or if that is null the news that every block before a game has been given.</summary>
internal sealed record FeedItem(SharedBlock? Block, long CaughtUpTo);

/// <summary>
/// The blocks of a learner's generations as a stream, in plan order. It goes only as far as the tournament has counted,
/// so it never passes a block that is still to come, and it reads only a little ahead of the learner.
/// </summary>
internal sealed class BlockFeed
{
    private const int ReadAhead = 2;

    private readonly SweepLibrary _library;
    private readonly string _sweep;
    private readonly IEnumerator<GameRange> _generations;
    private readonly ISourceQueueWithComplete<long> _settled;
    private readonly ISinkQueue<FeedItem> _items;

    /// <summary>What is left of the generation that the stream is in. Null after the last.</summary>
    private GameRange? _unread = default(GameRange);

    /// <param name="library">Holds the blocks that the node's learners share.</param>
    /// <param name="sweep">The sweep's key.</param>
    /// <param name="generations">The games of each generation that is to be read.</param>
    /// <param name="materializer">The stream ends with it.</param>
    public BlockFeed(SweepLibrary library, string sweep, IEnumerable<GameRange> generations, IMaterializer materializer)
    {
        (_library, _sweep, _generations) = (library, sweep, generations.GetEnumerator());
        (_settled, _items) = Source.Queue<long>(bufferSize: 1, OverflowStrategy.DropHead)
            .SelectMany(UpTo)
            .ToMaterialized(Sink.Queue<FeedItem>(), Keep.Both)
            .AddAttributes(Attributes.CreateInputBuffer(ReadAhead, ReadAhead))
            .AddAttributes(ActorAttributes.CreateDispatcher(Entities.PlanningDispatcher))
            .Run(materializer);
    }

    /// <summary>Lets the stream go on: every game before this one is in the journal, or was skipped.</summary>
    public void Extend(long settled) => _settled.OfferAsync(settled);

    /// <summary>Fails if the journal could not be read.</summary>
    public async Task<FeedItem> NextAsync() => (await _items.PullAsync()).Value;

    private IEnumerable<FeedItem> UpTo(long settled)
    {
        while (_unread is { } unread && unread.First < settled)
        {
            var due = GameRange.Between(unread.First, Math.Min(unread.End, settled));
            foreach (var header in due.Count == 0 ? [] : _library.Sweeps.BlockHeaders(_sweep, due))
            {
                yield return new FeedItem(_library.Blocks.Read(header), CaughtUpTo: 0);
            }

            _unread = due.End < unread.End ? GameRange.Between(due.End, unread.End)
                : _generations.MoveNext() ? _generations.Current
                : null;
        }

        yield return new FeedItem(Block: null, settled);
    }
}
