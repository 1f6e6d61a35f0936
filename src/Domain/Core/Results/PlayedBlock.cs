using DistSim.Core.Play;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>A block with the record of each of its games, in plan order.</summary>
internal sealed record PlayedBlock(Block Block, GameRecords Records)
{
    public IEnumerable<PlayedGame> Games => GamesOf(_ => true);

    /// <summary>The games of those pairings whose players are wanted.</summary>
    public IEnumerable<PlayedGame> GamesOf(Func<IReadOnlyList<string>, bool> areWanted)
    {
        var offset = 0;
        foreach (var segment in Block.Segments)
        {
            if (areWanted(segment.Pairing.Players))
            {
                var seatings = Enumerable.Range(0, segment.Pairing.Rotations).Select(segment.Pairing.Seating).ToList();
                for (var index = 0; index < segment.Games; index++)
                {
                    var (repetition, rotation) = Math.DivRem(index, seatings.Count);
                    yield return new PlayedGame(
                        Block.FirstGame + offset + index,
                        segment.FirstRepetition + repetition,
                        seatings[rotation],
                        Records[offset + index]);
                }
            }

            offset += segment.Games;
        }
    }

    public Tally Summarise()
    {
        var tally = SegmentScorer.Count(this);

        // A block that holds its whole sample need not pass on a total for each repetition.
        if (Block.OpensSample && Block.ClosesSample)
        {
            tally.CloseSample(Block.Judged);
        }

        return tally;
    }
}

/// <summary>A game with its number in the sweep, and its players by seat.</summary>
internal readonly record struct PlayedGame(
    long Number, long Repetition, IReadOnlyList<string> Players, GameRecord Record);
