using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Reuse;

/// <summary>A <see cref="Loan"/> as a match is told it: by the numbers of games alone.</summary>
/// <param name="Sweep">The donor's key.</param>
/// <param name="FirstGame">The donor's number for the first game.</param>
/// <param name="Start">The first repetition, in the borrower's order.</param>
/// <param name="Repetitions">How many.</param>
internal sealed record Borrowing(string Sweep, long FirstGame, Place Start, int Repetitions);

/// <summary>Where a donor keeps one game, and the game's place among those of its <see cref="Borrowing"/>.</summary>
internal readonly record struct LentGame(int Place, GameRecords Records, int Index);

/// <summary>Fetches lent games from their donors' blocks, which are cut and ordered in the donors' own ways.</summary>
/// <param name="order">The borrower's.</param>
/// <param name="findBlock">Gives a sweep's block that holds a game, or null if it is gone or damaged.</param>
internal sealed class LoanReader(GameOrder order, Func<string, long, PlayedBlock?> findBlock)
{
    private readonly Dictionary<string, IndexedBlock> _lastRead = [];

    /// <summary>Leaves out whatever the donor no longer holds.</summary>
    public IEnumerable<LentGame> Read(Borrowing loan)
    {
        var pairing = order.Pairings[loan.Start.Pairing];
        var rotations = pairing.Rotations;
        for (var done = 0; done < loan.Repetitions;)
        {
            var next = loan.FirstGame + (done * rotations);
            if (Find(loan.Sweep, next) is not { } held)
            {
                yield break;
            }

            var offset = (int)(next - held.Played.Block.FirstGame);
            var (segment, within) = held.Locate(offset);
            var shift = segment.Pairing.Mirrors().ToList().IndexOf(pairing);
            if (shift < 0 || segment.FirstRepetition + (within / rotations) != loan.Start.Repetition + done)
            {
                yield break;
            }

            var count = Math.Min(loan.Repetitions - done, segment.Repetitions - (within / rotations));
            for (var game = 0; game < count * rotations; game++)
            {
                var rotation = game % rotations;
                var theirs = offset + game - rotation + ((shift + rotation) % rotations);
                yield return new LentGame((done * rotations) + game, held.Played.Records, theirs);
            }

            done += count;
        }
    }

    private IndexedBlock? Find(string sweep, long game)
    {
        if (_lastRead.TryGetValue(sweep, out var last) && last.Holds(game))
        {
            return last;
        }

        return findBlock(sweep, game) is { } found ? _lastRead[sweep] = new IndexedBlock(found) : null;
    }

    private sealed class IndexedBlock
    {
        private readonly int[] _offsets;

        public IndexedBlock(PlayedBlock played)
        {
            Played = played;
            _offsets = new int[played.Block.Segments.Count];
            for (var index = 1; index < _offsets.Length; index++)
            {
                _offsets[index] = _offsets[index - 1] + played.Block.Segments[index - 1].Games;
            }
        }

        public PlayedBlock Played { get; }

        public bool Holds(long game) => (ulong)(game - Played.Block.FirstGame) < (ulong)Played.Records.Count;

        /// <summary>The segment that holds one of the block's games, and how many of its games come before.</summary>
        public (Segment Segment, int Within) Locate(int offset)
        {
            var index = Array.BinarySearch(_offsets, offset) is var found && found >= 0 ? found : ~found - 1;
            return (Played.Block.Segments[index], offset - _offsets[index]);
        }
    }
}
