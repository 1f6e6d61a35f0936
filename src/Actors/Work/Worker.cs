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
/// An entity that has a child do heavy work on a play thread. It stays free to answer, and no player's or learner's
/// code runs on a thread that the cluster needs.
/// </summary>
/// <remarks>
/// Work that throws is tried again. Work that kills the process cannot say so. So before retrying work, a node records
/// the attempt; and if an earlier attempt never ended, the work now runs alone. Either kind of failure fails its sweep
/// after <see cref="Attempts.Most"/>, but a plug-in's work already once its retry has lost a second node.
/// </remarks>
internal abstract class Worker : Entity, IDisposable
{
    private readonly CancellationTokenSource _halted = new();
    private Attempts _attempts;

    /// <summary>Null while it is idle.</summary>
    private Assignment? _assignment;

    protected Worker(string stream, NodeServices node)
        : base(stream, node)
    {
        Recover<WorkAttempted>(attempt => _attempts = _attempts.Begun(attempt.Run));
        Recover<WorkAbandoned>(_ => _attempts = _attempts.Withdrawn());

        Command<SlotsActor.Granted>(_ => _assignment is not null, Begin);
        Command<ChildFailed>(failed => Retry(failed.Error));
    }

    /// <summary>Names the work in a message to the user.</summary>
    protected abstract string Description { get; }

    /// <summary>Each sweep has a line for each kind of work, and the lines take turns at the threads.</summary>
    protected virtual string Line => "play";

    /// <summary>Set when it is told to stop, which it cannot do while its child is stuck in a plug-in.</summary>
    protected CancellationToken Halted => _halted.Token;

    public void Dispose() => _halted.Dispose();

    /// <summary>The child that does the work, and sends its parent the result.</summary>
    protected abstract Props CreateChild();

    /// <summary>Begins the work when a thread is free, unless it is under way.</summary>
    protected void Work(TournamentKey requester, bool isRetry, WorkNeeds? needs = null)
    {
        var isUnderWay = _assignment is not null;
        _assignment ??= new Assignment(requester, isRetry, needs ?? new WorkNeeds());
        _assignment = _assignment with { Requester = requester };
        if (Damage is not null)
        {
            GiveUp(Damage.Message);
        }
        else if (!isUnderWay)
        {
            _attempts = _attempts.In(requester.Run);
            if (_assignment.Needs.RunsPlugin && _attempts.Count > 0)
            {
                GiveUp($"{Description} failed: it runs a plug-in, and each time its node was lost. The plug-in may " +
                    "end the process, as by overflowing its stack");
            }
            else
            {
                RequestSlot($"it was begun {Attempts.Most} times, and each time its node was lost");
            }
        }
    }

    /// <summary>Frees the thread, and calls <paramref name="reply"/> once the result is in the journal.</summary>
    protected void Store(IMessage result, Action reply)
    {
        NodeMetrics.WorkTook(Stopwatch.GetElapsedTime(_assignment!.StartedAt));
        Node.Slots.Tell(new SlotsActor.Release(result.CalculateSize()));
        Persist(result, _ =>
        {
            Node.Slots.Tell(new SlotsActor.Saved());
            Succeeded();
            reply();
        });
    }

    /// <summary>Frees the thread after work that went well and leaves nothing to store, and then goes on.</summary>
    protected void Rest(Action next)
    {
        NodeMetrics.WorkTook(Stopwatch.GetElapsedTime(_assignment!.StartedAt));
        Node.Slots.Tell(new SlotsActor.Saved());
        _attempts = _attempts.Withdrawn();
        Unmark(next);
    }

    protected void Succeeded() => (_assignment, _attempts) = (null, default);

    protected override void Stop()
    {
        _halted.Cancel();
        Unmark(base.Stop);
    }

    protected override SupervisorStrategy SupervisorStrategy()
    {
        var self = Self;
        return new OneForOneStrategy(
            maxNrOfRetries: 0,
            withinTimeMilliseconds: -1,
            error =>
            {
                self.Tell(new ChildFailed(IsWrapped(error) ? error.GetBaseException() : error));
                return Directive.Stop;
            });
    }

    private static bool IsWrapped(Exception error) => error is ActorInitializationException or AggregateException;

    private void Unmark(Action next)
    {
        var isMarked = _assignment is { IsMarked: true };
        _assignment = null;
        PersistThen(isMarked ? [new WorkAbandoned()] : [], next);
    }

    private void RequestSlot(string reasonToGiveUp)
    {
        var (requester, isRetry, needs) = _assignment!;
        if (_attempts.Count >= Attempts.Most)
        {
            GiveUp($"{Description} failed: {reasonToGiveUp}");
        }
        else
        {
            var claims = needs.ToClaims(requester.Sweep, Node);
            var line = string.Join('/', [requester.Sweep, Line, .. claims.Select(claim => claim.Resource)]);
            var isAlone = _attempts.Count > 0 || (isRetry && needs.RunsPlugin);
            Node.Slots.Tell(new SlotRequest(line, isAlone) { Claims = claims });
        }
    }

    private void GiveUp(string reason)
    {
        Node.Entities.Send(new WorkFailed { Key = _assignment!.Requester, Reason = reason });
        Passivate();
    }

    private void Begin(SlotsActor.Granted slot)
    {
        var (requester, isRetry, _) = _assignment!;
        PersistThen(isRetry ? [new WorkAttempted { Run = requester.Run }] : [], () =>
        {
            _attempts = _attempts.Begun(requester.Run);
            _assignment = _assignment with { IsMarked = isRetry, StartedAt = Stopwatch.GetTimestamp() };
            Context.ActorOf(CreateChild().WithDispatcher(slot.Dispatcher));
        });
    }

    private void Retry(Exception error)
    {
        Node.Slots.Tell(new SlotsActor.Release(UnsavedBytes: 0));
        if (_halted.IsCancellationRequested)
        {
            return;
        }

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
            _assignment = _assignment! with { IsMarked = false };
            RequestSlot(MissingLibrary.Behind(error) ?? $"{error.GetType().Name}: {error.Message}");
        }
    }

    /// <summary>Work that waits for a thread or has one.</summary>
    /// <param name="Requester">Who is told if it fails.</param>
    /// <param name="IsRetry">Whether each attempt is recorded first.</param>
    /// <param name="Needs">What it must be granted.</param>
    private sealed record Assignment(TournamentKey Requester, bool IsRetry, WorkNeeds Needs)
    {
        /// <summary>Whether the journal has an attempt that has not ended.</summary>
        public bool IsMarked { get; init; }

        public long StartedAt { get; init; }
    }

    private sealed record ChildFailed(Exception Error);
}
