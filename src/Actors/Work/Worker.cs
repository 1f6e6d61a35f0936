using System.Diagnostics;
using Akka.Actor;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Core;
using DistSim.Core.Input;
using DistSim.Journal;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Work;

/// <summary>
/// An entity that has a child do heavy work on a play thread, and stores the result. It stays free to answer, and no
/// player's or learner's code runs on a thread that the cluster needs.
/// </summary>
/// <remarks>
/// Work that throws is tried again. Work that kills the process cannot say so, so work that is asked for a second time
/// leaves a mark in the journal before it begins. Either kind fails its sweep after <see cref="MaxAttempts"/>.
/// </remarks>
internal abstract class Worker : Entity
{
    public const int MaxAttempts = 3;

    private TournamentKey? _requester;
    private bool _isRetry;
    private bool _isMarked;
    private long _attemptedRun;
    private int _attempts;
    private long _startedAt;

    protected Worker(string stream, NodeServices node)
        : base(stream, node)
    {
        Recover<WorkAttempted>(Apply);
        Recover<WorkAbandoned>(_ => _attempts--);

        Command<SlotsActor.Granted>(Begin);
        Command<ChildFailed>(failed => Retry(failed.Error));
    }

    /// <summary>Names the work in a message to the user.</summary>
    protected abstract string Description { get; }

    /// <summary>The child that does the work, and sends its parent the result.</summary>
    protected abstract Props CreateChild();

    /// <summary>Begins the work when a thread is free, unless it is under way.</summary>
    protected void Work(TournamentKey requester, bool isRetry)
    {
        var isUnderWay = _requester is not null;
        _requester = requester;
        if (Damage is not null)
        {
            GiveUp(Damage.Message);
        }
        else if (!isUnderWay)
        {
            _isRetry = isRetry;
            _attempts = requester.Run == _attemptedRun ? _attempts : 0;
            RequestSlot($"it was begun {MaxAttempts} times, and each time its node was lost");
        }
    }

    /// <summary>Frees the thread, and calls <paramref name="reply"/> once the result is in the journal.</summary>
    protected void Store(IMessage result, Action reply)
    {
        NodeMetrics.WorkTook(Stopwatch.GetElapsedTime(_startedAt));
        Node.Slots.Tell(new SlotsActor.Release(result.CalculateSize()));
        Persist(result, _ =>
        {
            Node.Slots.Tell(new SlotsActor.Saved());
            Succeeded();
            reply();
        });
    }

    protected void Succeeded() => (_requester, _attempts, _isMarked) = (null, 0, false);

    protected override void Stop()
    {
        if (_isMarked)
        {
            _isMarked = false;
            Persist(new WorkAbandoned(), _ => base.Stop());
        }
        else
        {
            base.Stop();
        }
    }

    protected override SupervisorStrategy SupervisorStrategy()
    {
        var self = Self;
        return new OneForOneStrategy(
            maxNrOfRetries: 0,
            withinTimeMilliseconds: -1,
            error =>
            {
                self.Tell(new ChildFailed(error is ActorInitializationException ? error.GetBaseException() : error));
                return Directive.Stop;
            });
    }

    private void RequestSlot(string reasonToGiveUp)
    {
        if (_attempts < MaxAttempts)
        {
            Node.Slots.Tell(new SlotsActor.Request(_requester!.Sweep, Alone: _attempts > 0));
        }
        else
        {
            GiveUp($"{Description} failed: {reasonToGiveUp}");
        }
    }

    private void GiveUp(string reason)
    {
        Node.Entities.Send(new WorkFailed { Key = _requester, Reason = reason });
        Passivate();
    }

    private void Begin(SlotsActor.Granted slot)
    {
        var attempt = new WorkAttempted { Run = _requester!.Run };
        if (_isRetry)
        {
            _isMarked = true;
            Persist(attempt, _ => Spawn());
        }
        else
        {
            Spawn();
        }

        void Spawn()
        {
            Apply(attempt);
            _startedAt = Stopwatch.GetTimestamp();
            Context.ActorOf(CreateChild().WithDispatcher(slot.Dispatcher));
        }
    }

    private void Retry(Exception error)
    {
        Node.Slots.Tell(new SlotsActor.Release(UnsavedBytes: 0));
        if (IsOutage(error))
        {
            Node.ReportJournalFault(error);
            Stop();
        }
        else if (error is OperationCanceledException && Node.Bots.Stopping.IsCancellationRequested)
        {
            Stop();
        }
        else if (error is DamagedJournalException)
        {
            GiveUp(error.Message);
        }
        else if (error is InputException)
        {
            GiveUp($"on node {Node.Name}: {error.Message}");
        }
        else
        {
            _isMarked = false;
            RequestSlot(MissingLibrary.Behind(error) ?? $"{error.GetType().Name}: {error.Message}");
        }
    }

    private void Apply(WorkAttempted attempt)
    {
        _attempts = attempt.Run == _attemptedRun ? _attempts + 1 : 1;
        _attemptedRun = attempt.Run;
    }

    private sealed record ChildFailed(Exception Error);
}
