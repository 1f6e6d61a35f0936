namespace DistSim.Core.Reuse;

/// <summary>A few lent repetitions, each a loan of its own, that are played again in case they are stale.</summary>
internal sealed record Spotcheck(int Number, IReadOnlyList<Loan> Probes);

/// <summary>
/// Before a generation takes games of users' code, which may rest on files and services that no hash covers, it has
/// some of them played again: one of every pairing from each donor, and more where a player has few pairings.
/// </summary>
/// <remarks>
/// One game that differs discredits that donor for everyone who is checked at its table. Another donor may then have
/// the same pairings, so the audit goes on in rounds, until all that would be lent has passed.
/// </remarks>
internal sealed class ReuseAudit(ReusableGames games)
{
    private const int LeastProbesOfAPlayer = 8;
    private const int ProbesInACheck = 8;

    /// <summary>A bot that never plays alike twice would otherwise be tried against every sweep that has it.</summary>
    private const int MostRounds = 3;

    private readonly HashSet<(Donor Donor, int Pairing)> _probed = [];
    private readonly Queue<Spotcheck> _unsent = [];
    private readonly SortedDictionary<int, Spotcheck> _awaited = [];
    private int _rounds;
    private int _checks;

    public bool IsComplete { get; private set; }

    public IEnumerable<Spotcheck> Awaited => _awaited.Values;

    /// <summary>Takes the checks to send, so that no more than <paramref name="window"/> are awaited.</summary>
    public List<Spotcheck> TakeDue(int window)
    {
        while (!IsComplete && _unsent.Count + _awaited.Count == 0)
        {
            BeginRound();
        }

        var due = new List<Spotcheck>();
        while (_awaited.Count < window && _unsent.TryDequeue(out var check))
        {
            due.Add(_awaited[check.Number] = check);
        }

        return due;
    }

    /// <param name="check">The number of a check. One that is not awaited is ignored.</param>
    /// <param name="differing">The indices of its probes that did not come out as they are stored.</param>
    public void Count(int check, IEnumerable<int> differing)
    {
        if (_awaited.Remove(check, out var done))
        {
            foreach (var probe in differing.Select(index => done.Probes[index]))
            {
                games.Distrust(probe.Donor, probe.Start.Pairing);
            }
        }
    }

    /// <summary>So many of the lent repetitions, spread evenly from the first to the last.</summary>
    private static IEnumerable<Loan> Sample(List<Loan> loans, int most, int rotations)
    {
        var total = loans.Sum(loan => loan.Repetitions);
        var count = (int)Math.Min(most, total);
        var (next, passed) = (0, 0L);
        foreach (var wanted in Enumerable.Range(0, count).Select(index => index * (total - 1) / Math.Max(1, count - 1)))
        {
            for (; wanted >= passed + loans[next].Repetitions; next++)
            {
                passed += loans[next].Repetitions;
            }

            var (loan, skipped) = (loans[next], wanted - passed);
            var start = loan.Start with { Repetition = loan.Start.Repetition + skipped };
            yield return new Loan(loan.Donor, start, Repetitions: 1, loan.FirstGame + (skipped * rotations));
        }
    }

    private void BeginRound()
    {
        var unproven = games.Pairings
            .Where(pairing => games.CheckedPlayers(pairing).Any())
            .SelectMany(games.Find)
            .Where(loan => !loan.Donor.IsOwn)
            .GroupBy(loan => (loan.Donor, loan.Start.Pairing))
            .Where(lent => _probed.Add(lent.Key))
            .ToList();
        IsComplete = unproven.Count == 0;
        if (++_rounds > MostRounds)
        {
            unproven.ForEach(lent => games.Distrust(lent.Key.Donor, lent.Key.Pairing));
            return;
        }

        var pairings = unproven
            .SelectMany(lent => games.CheckedPlayers(lent.Key.Pairing), (lent, player) => (lent.Key.Donor, player))
            .CountBy(seat => seat)
            .ToDictionary();
        var probes = unproven.SelectMany(lent =>
        {
            var (donor, pairing) = lent.Key;
            var fewest = games.CheckedPlayers(pairing).Min(player => pairings[(donor, player)]);
            var rotations = games.Schedule.Order.Pairings[pairing].Rotations;
            return Sample([.. lent], ((LeastProbesOfAPlayer - 1) / fewest) + 1, rotations);
        });
        foreach (var some in probes.Chunk(ProbesInACheck))
        {
            _unsent.Enqueue(new Spotcheck(_checks++, some));
        }
    }
}
