using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>
/// Counts every stored block of a generation that has not finished, although blocks end in any order and so leave gaps.
/// </summary>
/// <remarks>
/// A repetition that lacks some pairings would add their differences to the spread, so a band with a gap counts towards
/// the means and not towards the intervals. A judged pairing's repetitions stand alone, and all count.
/// </remarks>
/// <param name="counted">The blocks before the first that is added. The others are added to it.</param>
/// <param name="firstGame">The generation's.</param>
internal sealed class PartialResults(GenerationResults counted, long firstGame)
{
    private readonly List<GameRange> _ahead = [];
    private long _next = firstGame + counted.SettledGames;
    private bool _isBandWhole = true;

    /// <summary>The blocks that come after the first gap.</summary>
    public IReadOnlyList<GameRange> Ahead => _ahead;

    /// <summary>Adds a block that comes later in plan order than all before it.</summary>
    public void Add(BlockSummary summary)
    {
        var block = summary.Block;
        var follows = block.FirstGame == _next;
        if (!follows || _ahead.Count > 0)
        {
            _ahead.Add(block.Range);
        }

        _next = block.Range.End;
        _isBandWhole = block.OpensSample || (_isBandWhole && follows);
        if (!follows)
        {
            ForgetOpenTotals();
        }

        counted.Add(summary with { Block = block with { ClosesSample = block.IsJudged } });
        if (!_isBandWhole)
        {
            ForgetOpenTotals();
        }
        else if (block.ClosesSample)
        {
            counted.Tally.CloseSample(block.Judged);
        }
    }

    private void ForgetOpenTotals()
    {
        foreach (var player in counted.Tally.Players.Values)
        {
            player.Open.Clear();
        }
    }
}
