using Akka.Actor;
using Akka.Cluster.Sharding;
using Akka.Persistence;
using DistSim.Actors.Journal;
using DistSim.Actors.Protocol;

namespace DistSim.Actors.Cluster;

/// <summary>
/// A sharded, persistent actor. When the journal fails it, it just stops: whoever waits on it asks again, and it then
/// recovers from what was really stored.
/// </summary>
internal abstract class Entity : ReceivePersistentActor
{
    protected Entity(string stream, NodeServices node)
    {
        PersistenceId = stream;
        Node = node;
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

    /// <summary>Asks the shard for a <see cref="StopEntity"/>. Messages sent meanwhile start the entity anew.</summary>
    protected static void Passivate() => Context.Parent.Tell(new Passivate(new StopEntity()));

    /// <summary>Whether an error may pass by itself, and so is no reason to fail a sweep.</summary>
    protected static bool IsOutage(Exception error) => error is JournalException and not DamagedJournalException;

    protected virtual void Stop() => Context.Stop(Self);

    protected override void OnPersistFailure(Exception cause, object @event, long sequenceNr) =>
        Node.ReportJournalFault(cause);

    protected override void OnPersistRejected(Exception cause, object @event, long sequenceNr)
    {
        Node.ReportJournalFault(cause);
        Context.Stop(Self);
    }

    protected override void OnRecoveryFailure(Exception reason, object? message = null) =>
        Node.ReportJournalFault(reason is Google.Protobuf.InvalidProtocolBufferException
            ? new DamagedJournalException(PersistenceId, LastSequenceNr + 1, "it cannot be decoded", reason)
            : reason);
}
