using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Journal.Postgres;

namespace DistSim.Journal;

/// <summary>Brings whole sweeps into a journal, and takes them out of it. Each change is one transaction.</summary>
internal sealed class SweepMover(Database database) : IDisposable
{
    /// <summary>Several of the ticks at which a sweep's actor reads its orders.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(3);

    private readonly IDisposable? _writing = database.OpenToWrite();

    /// <summary>Copies a sweep as it stands at one moment, even while it is played where it comes from.</summary>
    public void CopyFrom(Database source, SweepOutline sweep, bool replaces, CancellationToken interrupted)
    {
        using var writing = database.Connect(isPatient: true);
        var present = new SweepRows(writing, sweep.Key);
        if (present.CountEvents() > 0)
        {
            if (!replaces)
            {
                throw new InputException(
                    $"{database.Name} already holds {sweep.Id}. Add --replace to put this copy in its place.");
            }

            RequireIdle([(sweep.Key, sweep.Id)], writing, interrupted);
        }

        using var reading = source.Connect(isPatient: true);
        reading.InTransaction(source.BeginReading, () => writing.InTransaction("BEGIN", () =>
        {
            var rows = new SweepRows(reading, sweep.Key);
            if (rows.CountEvents() == 0)
            {
                throw new JournalException($"{sweep.Id} has just been deleted from {source.Name}.");
            }

            present.Delete();
            rows.CopyTo(writing, interrupted);
            present.Tag(sweep.IsFormatOne ? FormatOne.Unplanned : null);
        }));
    }

    /// <summary>Deletes all of some sweeps, or none if any is being played.</summary>
    /// <param name="sweeps">Each one's key, which is all that a damaged one may have, and its name in messages.</param>
    /// <param name="interrupted">Ends the wait for nodes to let go of them.</param>
    public void Delete(List<(string Key, string Name)> sweeps, CancellationToken interrupted)
    {
        using var session = database.Connect(isPatient: true);
        RequireIdle(sweeps, session, interrupted);
        session.InTransaction("BEGIN", () => sweeps.ForEach(sweep => new SweepRows(session, sweep.Key).Delete()));
    }

    /// <inheritdoc cref="ForfeitRetry.Reopen"/>
    public long RetryForfeits(SweepPlan plan, Catalog catalog, CancellationToken interrupted)
    {
        var sweeps = new SweepStore(database);
        if (sweeps.TryOutline(plan.Outline.Key) is not { } stored)
        {
            return 0;
        }

        Revisions.RequireUnchanged(stored, catalog);
        using (var session = database.Connect(isPatient: true))
        {
            RequireIdle([(stored.Key, stored.Id)], session, interrupted);
        }

        // A sweep that was killed still counts as running, and must have its plans to lend its games.
        new SweepOrders(sweeps).Pause(stored.Key);
        FormatOne.StorePlans(sweeps, catalog, plan);
        return new ForfeitRetry(sweeps, plan).Reopen();
    }

    public void Dispose() => _writing?.Dispose();

    /// <summary>On SQLite, holding the writer's lock already means that nothing is played.</summary>
    private void RequireIdle(List<(string Key, string Name)> sweeps, SqlSession session, CancellationToken interrupted)
    {
        if (database is not PostgresDatabase)
        {
            return;
        }

        // Nodes still store the blocks in hand after a sweep has been stopped.
        for (var seen = -1L; ; interrupted.WaitHandle.WaitOne(Quiet))
        {
            interrupted.ThrowIfCancellationRequested();
            var states = sweeps.ConvertAll(sweep => StateOf(sweep.Key));
            if (states.IndexOf(SweepState.Running) is >= 0 and var running)
            {
                throw new JournalException(
                    $"{sweeps[running].Name} is being played in {database.Name}, or waits for a node. " +
                    "Stop it with 'distsim cancel'.");
            }

            var events = sweeps.Sum(sweep => new SweepRows(session, sweep.Key).CountEvents());
            if (events == seen || states.TrueForAll(state => state == SweepState.Finished) || !database.IsServed)
            {
                return;
            }

            seen = events;
        }
    }

    private SweepState StateOf(string key)
    {
        try
        {
            return new SweepOrders(new SweepStore(database)).Status(key).State;
        }
        catch (DamagedJournalException)
        {
            return SweepState.Failed;
        }
    }
}
