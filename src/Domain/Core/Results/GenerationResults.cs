using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>A block's results, and the node that stored it.</summary>
internal sealed record BlockSummary(Block Block, Tally Tally, string Node)
{
    /// <summary>Those of its games that were taken from other sweeps.</summary>
    public long ReusedGames { get; init; }
}

/// <summary>The first blocks of a generation, added up.</summary>
internal sealed class GenerationResults(int generation)
{
    public int Generation => generation;

    public long Blocks { get; set; }

    /// <summary>Those that were left out because their pairing had stopped.</summary>
    public long SkippedGames { get; set; }

    /// <inheritdoc cref="BlockSummary.ReusedGames"/>
    public long ReusedGames { get; set; }

    /// <summary>How often the pairings have been judged.</summary>
    public int Looks { get; set; }

    /// <summary>The games that were played or skipped. The next block begins this far into the generation.</summary>
    public long SettledGames => Tally.Games + SkippedGames;

    public Tally Tally { get; init; } = new();

    public SortedDictionary<string, long> GamesByNode { get; init; } = new(StringComparer.Ordinal);

    /// <summary>Adds the next block in plan order.</summary>
    public void Add(BlockSummary summary)
    {
        Blocks++;
        ReusedGames += summary.ReusedGames;
        GamesByNode[summary.Node] = GamesByNode.GetValueOrDefault(summary.Node) + summary.Tally.Games;
        Tally.Add(summary.Tally);
        if (summary.Block.ClosesSample)
        {
            Tally.CloseSample(summary.Block.Judged);
        }
    }
}
