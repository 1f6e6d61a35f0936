using System.Data.Common;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Journal;

/// <summary>All the rows of one sweep, handled whole and undecoded, on one connection.</summary>
internal sealed class SweepRows(SqlSession session, string key)
{
    private const string EventColumns = "persistence_id, sequence_number, manifest, created, message, tags";

    private const string SnapshotColumns =
        "persistence_id, sequence_number, manifest, created, serializer_id, snapshot";

    private static readonly string InSweep = string.Join(
        " OR ",
        Streams.OfSweep("").Select((_, at) => $"(persistence_id >= @p{2 * at} AND persistence_id < @p{(2 * at) + 1})"));

    private readonly object[] _bounds = [.. Streams.OfSweep(key).SelectMany(range => new[] { range.From, range.To })];

    public long CountEvents() => session.Number($"SELECT count(*) FROM journal WHERE {InSweep}", _bounds);

    public void Delete()
    {
        session.Execute($"DELETE FROM journal WHERE {InSweep}", _bounds);
        session.Execute($"DELETE FROM snapshot WHERE {InSweep}", _bounds);
    }

    /// <summary>
    /// Adds them to another journal in the order of writing, which readers page by. A sweep that is ordered to run
    /// arrives paused, so that no node there begins to play it unasked.
    /// </summary>
    public void CopyTo(SqlSession target, CancellationToken interrupted)
    {
        var (orders, isOrdered) = (0L, false);
        var events =
            $"""
            SELECT {EventColumns} FROM journal WHERE ordering IN (SELECT ordering FROM journal WHERE {InSweep})
            ORDER BY ordering
            """;
        foreach (var row in session.Query(EventRow.Read, events, _bounds))
        {
            interrupted.ThrowIfCancellationRequested();
            row.InsertInto(target);
            orders = row.Stream == Streams.Sweep(key) ? row.Sequence : orders;
            isOrdered = row.Type switch
            {
                nameof(SweepOrdered) => true,
                nameof(SweepPaused) or nameof(SweepCancelled) or nameof(SweepFinished) or nameof(SweepFailed) => false,
                _ => isOrdered,
            };
        }

        if (isOrdered)
        {
            Pause(target, orders);
        }

        foreach (var row in session.Query(Values, $"SELECT {SnapshotColumns} FROM snapshot WHERE {InSweep}", _bounds))
        {
            interrupted.ThrowIfCancellationRequested();
            Insert(target, "snapshot", SnapshotColumns, row);
        }
    }

    /// <summary>Adds an event to a stream that no actor is writing to.</summary>
    public void Append(string stream, long sequence, IMessage message, string? tag = null) => new EventRow(
        stream,
        sequence,
        message.Descriptor.Name,
        DateTime.UtcNow.Ticks,
        message.ToSealedBytes(),
        tag is null ? "" : EventStore.TagColumn(tag)).InsertInto(session);

    /// <summary>
    /// Writes the sweep's orders again, and pauses it. That gives it a new origin, so that nodes forget what they knew.
    /// </summary>
    public void DefineAnew()
    {
        var stream = Streams.Sweep(key);
        var select = $"SELECT {EventColumns} FROM journal WHERE persistence_id = @p0 ORDER BY sequence_number";
        var orders = session.Query(EventRow.Read, select, stream).ToList();
        session.Execute("DELETE FROM journal WHERE persistence_id = @p0", stream);
        orders.ForEach(order => order.InsertInto(session));
        Pause(session, orders[^1].Sequence);
    }

    /// <summary>Tags the sweep's definition, or with null takes its tag away.</summary>
    public void Tag(string? tag) => session.Execute(
        "UPDATE journal SET tags = @p1 WHERE persistence_id = @p0 AND sequence_number = 1",
        Streams.Sweep(key),
        tag is null ? "" : EventStore.TagColumn(tag));

    private void Pause(SqlSession target, long lastOrder) => new EventRow(
        Streams.Sweep(key),
        lastOrder + 1,
        nameof(SweepPaused),
        DateTime.UtcNow.Ticks,
        new SweepPaused().ToSealedBytes(),
        Tags: "").InsertInto(target);

    private static object[] Values(DbDataReader row)
    {
        var values = new object[row.FieldCount];
        row.GetValues(values);
        return values;
    }

    private static void Insert(SqlSession target, string table, string columns, object[] row) => target.Execute(
        $"INSERT INTO {table} ({columns}) VALUES ({string.Join(", ", row.Select((_, at) => $"@p{at}"))})", row);

    private sealed record EventRow(string Stream, long Sequence, string Type, long Created, byte[] Message, string Tags)
    {
        /// <summary>Damage ends a copy, which might otherwise replace a sound one.</summary>
        public static EventRow Read(DbDataReader row)
        {
            var (stream, sequence) = (row.GetString(0), row.GetInt64(1));
            var (type, message) = (row.GetValue(2) as string, row.GetValue(4) as byte[]);
            return SealedMessages.Stored.Check(type, message) is { } unreadable
                ? throw new DamagedJournalException(stream, sequence, unreadable.Problem)
                : new EventRow(stream, sequence, type!, row.GetInt64(3), message!, row.GetValue(5) as string ?? "");
        }

        public void InsertInto(SqlSession target) => Insert(
            target,
            "journal",
            $"{EventColumns}, deleted, identifier",
            [Stream, Sequence, Type, Created, Message, Tags, false, SealedMessages.SerializerId]);
    }
}
