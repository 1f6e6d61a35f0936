using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>A stored block that many readers may hold at once. Its games are decoded once, when first needed.</summary>
internal sealed class SharedBlock(Block block, Func<PlayedBlock> decode)
{
    private readonly Lazy<PlayedBlock> _played = new(decode);

    public Block Block => block;

    public PlayedBlock Played => _played.Value;

    public IReadOnlySet<string> Players { get; } = block.Segments.SelectMany(part => part.Pairing.Players).ToHashSet();

    /// <summary>As much as tells which block comes next. Scores matter to that only where a pairing may stop.</summary>
    public BlockSummary Outcome =>
        field ??= new(block, block.IsJudged ? Played.Summarise() : new Tally { Games = block.Games }, Node: "");
}
