using DistSim.Core.Sweeps;

namespace DistSim.Core.Reuse;

/// <summary>Some successive repetitions of a pairing, which a donor holds under successive numbers.</summary>
/// <param name="Donor">Who holds them.</param>
/// <param name="Start">The first of them, in the borrower's order.</param>
/// <param name="Repetitions">How many.</param>
/// <param name="FirstGame">The donor's number for the first of its games.</param>
internal sealed record Loan(Donor Donor, Place Start, long Repetitions, long FirstGame);

/// <summary>A generation of some sweep in the journal, whose games another sweep may take. Threads share it.</summary>
/// <param name="sweep">That sweep's key.</param>
/// <param name="plan">The generation.</param>
/// <param name="readBlocks">Gives its stored blocks in plan order. It is called at most once.</param>
internal sealed class Donor(string sweep, PlanRecord plan, Func<IEnumerable<GameRange>> readBlocks)
{
    private readonly Lazy<List<GameRange>> _stored =
        new(() => Join(readBlocks()), LazyThreadSafetyMode.PublicationOnly);

    private readonly Lazy<Dictionary<Pairing, int>> _pairings =
        new(() => plan.Schedule.Order.Pairings.Index().ToDictionary(pairing => pairing.Item, pairing => pairing.Index));

    public string Sweep => sweep;

    public PlanRecord Plan => plan;

    /// <summary>
    /// Whether these are the borrower's own games, which were set aside so that its forfeits are played again. They are
    /// taken before any others, and without a check.
    /// </summary>
    public bool IsOwn { get; init; }

    /// <summary>The index of its pairing that plays the same seatings as this one, if it has one.</summary>
    public int? Find(Pairing pairing)
    {
        foreach (var mirror in pairing.Mirrors())
        {
            if (_pairings.Value.TryGetValue(mirror, out var index))
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>The first stored run of one of its pairings, between two repetitions. Null if there is none.</summary>
    public (long Repetition, long Repetitions, long FirstGame)? FirstRun(int pairing, long from, long end)
    {
        var (schedule, stored) = (plan.Schedule, _stored.Value);
        var rotations = schedule.Order.Pairings[pairing].Rotations;
        end = Math.Min(end, schedule.Order.Repetitions);
        while (from < end)
        {
            var repetitions = Math.Min(end, schedule.Order.BandOf(from).End) - from;
            var wanted = new GameRange(schedule.NumberOf(new Place(pairing, from)), repetitions * rotations);
            var next = FirstEndingAfter(stored, wanted.First);
            if (next == stored.Count)
            {
                break;
            }

            var (first, last) = (Math.Max(wanted.First, stored[next].First), Math.Min(wanted.End, stored[next].End));
            if (first < last)
            {
                return (from + ((first - wanted.First) / rotations), (last - first) / rotations, first);
            }

            from += repetitions;
        }

        return null;
    }

    /// <summary>How many of a loan's repetitions it holds itself, where it is the borrower.</summary>
    public long CountStored(Loan loan)
    {
        var (next, end, count) = (loan.Start.Repetition, loan.Start.Repetition + loan.Repetitions, 0L);
        while (FirstRun(loan.Start.Pairing, next, end) is var (repetition, repetitions, _))
        {
            (next, count) = (repetition + repetitions, count + repetitions);
        }

        return count;
    }

    private static int FirstEndingAfter(List<GameRange> ranges, long game) => ~ranges.BinarySearch(
        default, Comparer<GameRange>.Create((range, _) => range.End <= game ? -1 : 1));

    private static List<GameRange> Join(IEnumerable<GameRange> blocks)
    {
        var runs = new List<GameRange>();
        foreach (var block in blocks)
        {
            if (runs is [.., var last] && last.End == block.First)
            {
                runs[^1] = GameRange.Between(last.First, block.End);
            }
            else
            {
                runs.Add(block);
            }
        }

        return runs;
    }
}
