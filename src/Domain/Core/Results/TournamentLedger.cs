using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>A block's results, and the node that played it.</summary>
internal sealed record BlockSummary(Tally Tally, bool ClosesBand, string Node);

/// <summary>The first blocks of a generation, added up.</summary>
internal sealed class GenerationResults(int generation)
{
    public int Generation => generation;

    public long Blocks { get; set; }

    public Tally Tally { get; init; } = new();

    public SortedDictionary<string, long> GamesByNode { get; init; } = new(StringComparer.Ordinal);

    /// <summary>Adds the next block in plan order.</summary>
    public void Add(BlockSummary block)
    {
        Blocks++;
        Tally.Add(block.Tally, block.ClosesBand);
        GamesByNode[block.Node] = GamesByNode.GetValueOrDefault(block.Node) + block.Tally.Games;
    }
}

/// <summary>
/// Decides which of a generation's blocks are due, and counts each exactly once and in plan order, however often and
/// in whatever order they are answered.
/// </summary>
internal sealed class TournamentLedger(GenerationPlan plan, GenerationResults counted)
{
    private readonly Dictionary<long, BlockSummary> _early = [];
    private long _sent = counted.Blocks;
    private long _earlyGames;

    public GenerationPlan Plan => plan;

    public GenerationResults Counted => counted;

    public bool IsComplete => counted.Blocks == plan.Blocks;

    /// <summary>The tournament's stored games, in this generation and before.</summary>
    public long GamesDone => plan.FirstGame - plan.Tournament.FirstGame + counted.Tally.Games + _earlyGames;

    /// <summary>The blocks that were sent and have not been answered.</summary>
    public IEnumerable<long> Awaited
    {
        get
        {
            for (var block = counted.Blocks; block < _sent; block++)
            {
                if (!_early.ContainsKey(block))
                {
                    yield return block;
                }
            }
        }
    }

    /// <summary>Takes the next block to send, unless it lies <paramref name="window"/> blocks past the count.</summary>
    public bool TryTakeDue(int window, out long block)
    {
        block = _sent;
        var isDue = _sent < Math.Min(plan.Blocks, counted.Blocks + window);
        _sent += isDue ? 1 : 0;
        return isDue;
    }

    public bool Awaits(int generation, long block) =>
        generation == plan.Index && block >= counted.Blocks && block < _sent && !_early.ContainsKey(block);

    /// <summary>Takes the answer for a block that it <see cref="Awaits"/>.</summary>
    public void Count(long block, BlockSummary summary)
    {
        _early.Add(block, summary);
        _earlyGames += summary.Tally.Games;
        while (_early.Remove(counted.Blocks, out var next))
        {
            _earlyGames -= next.Tally.Games;
            counted.Add(next);
        }
    }
}
