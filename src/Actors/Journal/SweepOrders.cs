using DistSim.Core.Games;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;
using DistSim.Journal.Sqlite;
using Google.Protobuf;
using Serilog;

namespace DistSim.Journal;

/// <summary>
/// What users want of each sweep. They write it straight into the journal, and the sweep's actor follows. So an order
/// holds whether or not any node is up, and giving one needs no actor system.
/// </summary>
internal sealed class SweepOrders(SweepStore sweeps)
{
    /// <summary>The sweep's outline and its files come before it.</summary>
    private const int FirstOrder = 3;

    private readonly EventStore _events = sweeps.Events;

    /// <summary>Starts a sweep for the journal's writer, unless the code that plays it has changed.</summary>
    /// <param name="plan">The sweep.</param>
    /// <param name="catalog">The code that would play it.</param>
    /// <param name="alsoPlaying">The keys of the other sweeps that this process plays.</param>
    /// <param name="reuses">Whether it may take games from other sweeps.</param>
    public SweepStatus Admit(SweepPlan plan, Catalog catalog, IEnumerable<string> alsoPlaying, bool reuses = true)
    {
        var key = plan.Outline.Key;
        if (sweeps.TryOutline(key) is { } stored && Status(key).State != SweepState.Finished)
        {
            Revisions.RequireUnchanged(stored, catalog);
        }

        if (_events.Database is SqliteDatabase)
        {
            // This is the only writer, so any other sweep that still counts as running was killed.
            SweepStore.ForEachReadable(sweeps.Ordered().Except([key, .. alsoPlaying]), Pause, _ => { });
        }

        if (reuses)
        {
            FormatOne.StorePlans(sweeps, catalog, plan);
        }

        return Start(plan, reuses);
    }

    /// <summary>Stores the sweep if it is new, and begins a run unless it has finished.</summary>
    public SweepStatus Start(SweepPlan plan, bool reuses = true)
    {
        var key = plan.Outline.Key;
        var order = new SweepOrdered { NoReuse = !reuses };
        if (!_events.TryAppend(Streams.Sweep(key), 0, plan.Outline.ToEvent(), plan.ToEvent(), order)
            && Status(key).State != SweepState.Finished)
        {
            PrepareToResume(key);
            order.GamesFoundDone = sweeps.CountGames(plan.Outline, isFinished: false);
            Append(key, order);
        }

        return Status(key);
    }

    /// <summary>Returns whether the sweep was running.</summary>
    public bool Pause(string key) => Stop(key, new SweepPaused(), SweepState.Running);

    public void Cancel(string key) => Stop(key, new SweepCancelled(), SweepState.Running, SweepState.Paused);

    public SweepStatus Status(string key)
    {
        _events.Check(StreamRange.Only(Streams.Sweep(key)), FirstOrder);
        var orders = _events.Headers(StreamRange.Only(Streams.Sweep(key))).ToList();
        var run = orders.FindLast(order => order.Type == nameof(SweepOrdered))
            ?? throw new DamagedJournalException(Streams.Sweep(key), FirstOrder, "it is missing");
        var ordered = (SweepOrdered)_events.Read(run);
        var status = new SweepStatus(SweepState.Running, run.Sequence)
        {
            ResumedGames = ordered.GamesFoundDone,
            Reuses = !ordered.NoReuse,
            Origin = orders[0].Ordering,
        };
        var progress = _events.Last(StreamRange.Only(Streams.Progress(key)));
        var ending = progress is null ? null : _events.Read(progress);
        return (ending, orders[^1].Type) switch
        {
            (SweepFinished finished, _) => status with { State = SweepState.Finished, Finished = finished },
            (SweepFailed failed, _) when failed.Run == run.Sequence =>
                status with { State = SweepState.Failed, Failure = failed.Reason },
            (_, nameof(SweepPaused)) => status with { State = SweepState.Paused },
            (_, nameof(SweepCancelled)) => status with { State = SweepState.Cancelled },
            _ => status,
        };
    }

    private void PrepareToResume(string key)
    {
        _events.Check(StreamRange.Only(Streams.Sweep(key)));
        _events.Check(StreamRange.Only(Streams.Progress(key)));
        foreach (var damage in sweeps.Snapshots.DiscardDamaged(key))
        {
            Log.Warning("{Damage:l} It was discarded, and its work is done again from the events.", damage.Message);
        }
    }

    private bool Stop(string key, IMessage order, params SweepState[] from)
    {
        var applies = from.Contains(Status(key).State);
        if (applies)
        {
            Append(key, order);
        }

        return applies;
    }

    private void Append(string key, IMessage order)
    {
        var stream = Streams.Sweep(key);
        while (!_events.TryAppend(stream, _events.Last(StreamRange.Only(stream))!.Sequence, order))
        {
            // Someone else gave an order in between. The later order wins, so this one goes after it.
        }
    }
}
