using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Cutting;

/// <summary>Decides how many games the next block holds, from what play has cost so far.</summary>
internal sealed class BlockCutter(GenerationPlan generation, Paces paces, ReusableGames reusable)
{
    // These three bound a block's memory, however quick it is to play.
    private const double MostGames = 262_144;
    private const double MostDecisions = 12_000_000;
    private const int MostRuns = 1024;

    /// <summary>A decision with notes takes the room of this many without.</summary>
    private const double NotesWeight = 48;

    /// <summary>A block that is this full ends with a pairing, rather than narrow the next one's lanes.</summary>
    private const double FullEnough = 0.25;

    /// <summary>Many lanes are quickest in whole machine words.</summary>
    private const int LaneUnit = 64;

    private readonly double _leastShare = Math.Max(
        1 / MostGames,
        generation.Stage.Game.DecisionsPerSeat * generation.Stage.Game.Seats
            * (generation.Stage.KeepsNotes ? NotesWeight : 1) / MostDecisions);

    /// <param name="room">The most games that it may hold.</param>
    /// <param name="mayGuess">Whether it may hold games of players that have not been measured.</param>
    /// <returns>0 only if it would have had to guess.</returns>
    public long Cut(GameRange room, bool mayGuess)
    {
        var (games, filled) = (0L, 0.0);
        foreach (var (rotations, repetitions, pace) in Runs(room).Take(MostRuns))
        {
            var fitting = (long)Math.Min(repetitions, (1 - filled) / pace.Share);
            if ((pace.IsGuess && !mayGuess) || (games > 0 && pace.IsSlow))
            {
                break;
            }

            if (fitting < repetitions || pace.IsSlow)
            {
                var last = filled >= FullEnough ? 0 : fitting - (fitting > 4 * LaneUnit ? fitting % LaneUnit : 0);
                return games + (rotations * Math.Max(last, games == 0 ? 1 : 0));
            }

            games += rotations * repetitions;
            filled += pace.Share * repetitions;
        }

        return games;
    }

    /// <summary>The room, as runs of one pairing's repetitions that are all to be played or all to be reused.</summary>
    private IEnumerable<(int Rotations, long Repetitions, Pace Pace)> Runs(GameRange room)
    {
        foreach (var (start, segment) in generation.Schedule.Segments(room))
        {
            var rotations = segment.Pairing.Rotations;
            var reused = new Pace(rotations * _leastShare);
            var played = paces.Of(generation, segment.Pairing);
            played = played with { Share = Math.Max(played.Share, reused.Share) };
            var next = start.Repetition;
            foreach (var loan in reusable.Find(start, segment.Repetitions))
            {
                if (loan.Start.Repetition > next)
                {
                    yield return (rotations, loan.Start.Repetition - next, played);
                }

                yield return (rotations, loan.Repetitions, reused);
                next = loan.Start.Repetition + loan.Repetitions;
            }

            if (start.Repetition + segment.Repetitions - next is > 0 and var rest)
            {
                yield return (rotations, rest, played);
            }
        }
    }
}
