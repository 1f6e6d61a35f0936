using DistSim.Core.Sweeps;

namespace DistSim.Core.Reuse;

/// <summary>Says which of a generation's games other sweeps hold, and where.</summary>
/// <param name="generation">The generation that would take them.</param>
/// <param name="plan">Its record, with its players' fingerprints.</param>
/// <param name="donors">Those with its setting.</param>
internal sealed class ReusableGames(GenerationPlan generation, PlanRecord plan, Donors donors)
{
    private readonly HashSet<(string Player, Donor Donor)> _stale = [];

    public Schedule Schedule => plan.Schedule;

    /// <summary>The pairings, by index, that some donor may have.</summary>
    public IEnumerable<int> Pairings => Enumerable.Range(0, donors.IsEmpty ? 0 : Schedule.Order.Pairings.Count);

    /// <summary>The players of a pairing whose games must be checked before they are taken.</summary>
    public IEnumerable<string> CheckedPlayers(int pairing) =>
        Schedule.Order.Pairings[pairing].Players.Distinct().Where(player => PolicyOf(player) == ReusePolicy.Checked);

    /// <summary>Takes no more of a donor's games in which any checked player of this pairing sat.</summary>
    public void Distrust(Donor donor, int pairing) =>
        _stale.UnionWith(CheckedPlayers(pairing).Select(player => (player, donor)));

    /// <summary>The loans for all of a pairing's repetitions.</summary>
    public IEnumerable<Loan> Find(int pairing) => Find(new Place(pairing, 0), Schedule.Order.Repetitions);

    /// <summary>The loans for the games of a block.</summary>
    public IEnumerable<Loan> Find(GameRange block) =>
        donors.IsEmpty ? [] : Schedule.Segments(block).SelectMany(part => Find(part.Start, part.Segment.Repetitions));

    /// <summary>The loans for some successive repetitions, in order and without overlap.</summary>
    public IEnumerable<Loan> Find(Place start, long repetitions)
    {
        var end = start.Repetition + repetitions;
        while (!donors.IsEmpty && start.Repetition < end && FirstLoan(start, end) is { } loan)
        {
            yield return loan;
            start = start with { Repetition = loan.Start.Repetition + loan.Repetitions };
        }
    }

    private Loan? FirstLoan(Place from, long end)
    {
        var pairing = Schedule.Order.Pairings[from.Pairing];
        Loan? earliest = null;
        foreach (var donor in donors.Seating(pairing, plan))
        {
            if (donor.Plan.Schedule.Order.Repetitions <= from.Repetition || earliest?.Start == from)
            {
                break;
            }

            if (MayLend(donor, pairing) && donor.Find(pairing) is { } index
                && donor.FirstRun(index, from.Repetition, end) is var (repetition, count, firstGame)
                && !(earliest?.Start.Repetition <= repetition))
            {
                earliest = new Loan(donor, new Place(from.Pairing, repetition), count, firstGame);
            }
        }

        return earliest;
    }

    private bool MayLend(Donor donor, Pairing pairing) =>
        donor.IsOwn || ((donor.Plan.KeepsNotes || !plan.KeepsNotes)
            && !pairing.Players.Any(name => PolicyOf(name) == ReusePolicy.Never || _stale.Contains((name, donor))));

    private ReusePolicy PolicyOf(string player) => generation.Tournament.Players[player].Bot?.Reuse
        ?? (generation.RunsUsersCode(player) ? ReusePolicy.Checked : ReusePolicy.Always);
}
