using System.Data.Common;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Journal;

/// <summary>Where and when an event was stored.</summary>
/// <param name="Ordering">Its place in the whole journal.</param>
/// <param name="Stream">Its persistence id.</param>
/// <param name="Sequence">Its place in that stream, from 1.</param>
/// <param name="Type">The name of its Protobuf message.</param>
/// <param name="Time">When it was written.</param>
internal sealed record EventHeader(long Ordering, string Stream, long Sequence, string Type, DateTime Time);

internal sealed record StoredEvent<T>(EventHeader Header, T Event);

/// <summary>
/// Reads the tables of Akka.Persistence.Sql with plain SQL. That needs no actor system, and is many times faster than
/// a persistence query.
/// </summary>
internal sealed class EventStore(Database database)
{
    private const string Header = "ordering, persistence_id, sequence_number, manifest, created";
    private const string InRange = "persistence_id >= @p0 AND persistence_id < @p1";

    public Database Database => database;

    /// <summary>
    /// The events of one type, by stream and then by sequence. The others are checked too, since one of them may be of
    /// this type under a damaged manifest.
    /// </summary>
    public IEnumerable<StoredEvent<T>> Read<T>(StreamRange streams, long fromSequence = 1)
        where T : IMessage => Rows(streams, fromSequence)
        .Select(row => row.Checked())
        .Where(row => row.Header.Type == typeof(T).Name)
        .Select(row => new StoredEvent<T>(row.Header, (T)row.Parse()));

    /// <summary>What is wrong with each damaged event of some streams.</summary>
    public IEnumerable<DamagedJournalException> Damage(StreamRange streams, long fromSequence = 1) =>
        Rows(streams, fromSequence).Select(row => row.Damage()).OfType<DamagedJournalException>();

    /// <summary>Throws if an event of these streams is damaged.</summary>
    public void Check(StreamRange streams, long fromSequence = 1)
    {
        if (Damage(streams, fromSequence).FirstOrDefault() is { } damage)
        {
            throw damage;
        }
    }

    /// <summary>The headers of all events, by stream and then by sequence.</summary>
    public IEnumerable<EventHeader> Headers(StreamRange streams) => database.Query(
        ReadHeader,
        $"SELECT {Header} FROM journal WHERE {InRange} ORDER BY persistence_id, sequence_number",
        streams.From,
        streams.To);

    /// <summary>The last event of the last stream in a range.</summary>
    public EventHeader? Last(StreamRange streams) => database.Query(
        ReadHeader,
        $"SELECT {Header} FROM journal WHERE {InRange} ORDER BY persistence_id DESC, sequence_number DESC LIMIT 1",
        streams.From,
        streams.To).FirstOrDefault();

    /// <summary>The next headers of any of a sweep's streams, in the order of writing.</summary>
    public List<EventHeader> HeadersAfter(string key, long ordering, int most) =>
    [
        .. database.Query(
            ReadHeader,
            $"""
            SELECT {Header} FROM journal WHERE ordering > @p0 AND persistence_id LIKE @p1
            ORDER BY ordering LIMIT @p2
            """,
            ordering,
            $"%/{key}%",
            most),
    ];

    /// <summary>The headers before a place in the journal, newest first: of one sweep, or with no key of all.</summary>
    public IEnumerable<EventHeader> HeadersBefore(string key, long ordering)
    {
        const int PageSize = 1000;
        const string Page =
            $"""
            SELECT {Header} FROM journal WHERE ordering < @p0 AND persistence_id LIKE @p1
            ORDER BY ordering DESC LIMIT @p2
            """;
        for (var read = PageSize; read == PageSize;)
        {
            read = 0;
            foreach (var header in database.Query(ReadHeader, Page, ordering, $"%/{key}%", PageSize))
            {
                (ordering, read) = (header.Ordering, read + 1);
                yield return header;
            }
        }
    }

    public IMessage Read(EventHeader header) => database
        .Query(ReadRow, $"SELECT {Header}, message FROM journal WHERE ordering = @p0", header.Ordering)
        .First()
        .Checked()
        .Parse();

    /// <summary>
    /// Appends to a stream that no actor owns, all at once. It returns false, and writes nothing, if someone else has
    /// appended since <paramref name="lastSequence"/>.
    /// </summary>
    public bool TryAppend(string stream, long lastSequence, params IMessage[] events)
    {
        var rows = events.Select((_, index) =>
            $"(@p0, false, @p1, {lastSequence + 1 + index}, {SealedMessages.SerializerId}, " +
            $"@p{2 + (2 * index)}, @p{3 + (2 * index)})");
        var contents = events.SelectMany(message => (object[])[message.Descriptor.Name, message.ToSealedBytes()]);
        return 0 < database.Execute(
            $"""
            INSERT INTO journal (created, deleted, persistence_id, sequence_number, identifier, manifest, message)
            VALUES {string.Join(", ", rows)} ON CONFLICT DO NOTHING
            """,
            [DateTime.UtcNow.Ticks, stream, .. contents]);
    }

    private static EventHeader ReadHeader(DbDataReader row) => new(
        row.GetInt64(0),
        row.GetString(1),
        row.GetInt64(2),
        row.GetValue(3) as string ?? "",
        new DateTime(Math.Clamp(row.GetInt64(4), 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc));

    private static Row ReadRow(DbDataReader row) => new(ReadHeader(row), row.GetValue(5) as byte[] ?? []);

    private IEnumerable<Row> Rows(StreamRange streams, long fromSequence) => database.Query(
        ReadRow,
        $"""
        SELECT {Header}, message FROM journal WHERE {InRange} AND sequence_number >= @p2
        ORDER BY persistence_id, sequence_number
        """,
        streams.From,
        streams.To,
        fromSequence);

    private sealed record Row(EventHeader Header, byte[] Bytes)
    {
        public DamagedJournalException? Damage() => SealedMessages.Stored.Check(Header.Type, Bytes) is { } unreadable
            ? new DamagedJournalException(Header.Stream, Header.Sequence, unreadable.Problem)
            : null;

        public Row Checked() => Damage() is { } damage ? throw damage : this;

        public IMessage Parse() => SealedMessages.Stored.Parse(Header.Type, Bytes);
    }
}
