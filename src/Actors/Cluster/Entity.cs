using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Cluster.Sharding;
using Akka.Persistence;
using DistSim.Actors.Protocol;
using DistSim.Journal;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Cluster;

/// <summary>
/// A sharded, persistent actor. When the journal fails it, it just stops: whoever waits on it asks again, and it then
/// recovers from what was really stored.
/// </summary>
internal abstract class Entity : ReceivePersistentActor
{
    private long? _origin;

    protected Entity(string stream, NodeServices node)
    {
        PersistenceId = stream;
        Node = node;
        Recover<Unreadable>(row => Damage ??= new DamagedJournalException(stream, LastSequenceNr, row.Problem));
        Recover<SnapshotOffer>(
            offer => Damage = DamagedJournalException.InSnapshot(
                stream, offer.Metadata.SequenceNr, ((Unreadable)offer.Snapshot).Problem),
            offer => offer.Snapshot is Unreadable);
        Command<StopEntity>(_ => Stop());

        // A snapshot only shortens recovery, so losing one or keeping an old one does no harm.
        Command<SaveSnapshotSuccess>(saved =>
        {
            if (saved.Metadata.SequenceNr > 0)
            {
                DeleteSnapshots(new SnapshotSelectionCriteria(saved.Metadata.SequenceNr - 1));
            }
        });
        Command<ISnapshotResponse>(_ => { });
    }

    public sealed override string PersistenceId { get; }

    protected NodeServices Node { get; }

    /// <summary>The first damaged row that recovery met. The entity then fails its own sweep, and no other.</summary>
    protected DamagedJournalException? Damage { get; private set; }

    /// <summary>Asks the shard for a <see cref="StopEntity"/>. Messages sent meanwhile start the entity anew.</summary>
    protected static void Passivate() => Context.Parent.Tell(new Passivate(new StopEntity()));

    /// <summary>Whether an error may pass by itself, and so is no reason to fail a sweep.</summary>
    protected static bool IsOutage(Exception error) => error is JournalException and not DamagedJournalException;

    /// <summary>
    /// Whether a message is for the sweep that this actor remembers. If that has been deleted and stored anew, the
    /// actor ends, and leaves the message to a successor that recovers from what is stored now.
    /// </summary>
    protected bool Remembers(TournamentKey key, IMessage message)
    {
        if (key.Origin > (_origin ??= key.Origin))
        {
            Passivate();
            Node.Entities.Send(message);
        }

        return key.Origin == _origin;
    }

    /// <summary>
    /// Stores any events in one write, and then goes on. <c>DeferAsync</c> will not do: with nothing to store, it sends
    /// the SQL journal an empty write, which that counts as a failure of the database.
    /// </summary>
    protected void PersistThen(IReadOnlyList<object> events, Action next)
    {
        var unstored = events.Count;
        if (unstored == 0)
        {
            next();
            return;
        }

        PersistAll(events, _ =>
        {
            if (--unstored == 0)
            {
                next();
            }
        });
    }

    protected virtual void Stop() => Context.Stop(Self);

    protected override void OnPersistFailure(Exception cause, object @event, long sequenceNr) =>
        Node.ReportJournalFault(cause);

    protected override void OnPersistRejected(Exception cause, object @event, long sequenceNr)
    {
        Node.ReportJournalFault(cause);
        Context.Stop(Self);
    }

    protected override void OnRecoveryFailure(Exception reason, object? message = null) =>
        Node.ReportJournalFault(reason is SerializationException
            ? new DamagedJournalException(PersistenceId, LastSequenceNr + 1, "it cannot be decoded", reason)
            : reason);
}
