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
    private const int HeadersInPage = 1000;
    private const int BytesInPage = 2 << 20;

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
    public IEnumerable<EventHeader> Headers(StreamRange streams) =>
        Entries(streams, fromSequence: long.MinValue).Select(entry => entry.Header);

    /// <summary>The last event of the last stream in a range, of one type or of any.</summary>
    public EventHeader? Last(StreamRange streams, string? type = null) => database.Query(
        ReadHeader,
        $"""
        SELECT {Header} FROM journal WHERE {InRange} AND (@p2 = '' OR manifest = @p2)
        ORDER BY persistence_id DESC, sequence_number DESC LIMIT 1
        """,
        streams.From,
        streams.To,
        type ?? "").FirstOrDefault();

    /// <summary>The headers of the events that bear a tag, the oldest first, but for those of some streams.</summary>
    public List<EventHeader> Tagged(string tag, StreamRange except) =>
    [
        .. database.Query(
            ReadHeader,
            $"SELECT {Header} FROM journal WHERE tags = @p2 AND tags <> '' AND NOT ({InRange})",
            except.From,
            except.To,
            TagColumn(tag)).OrderBy(header => header.Ordering),
    ];

    /// <summary>Those of some events that are sound and of this type.</summary>
    public IEnumerable<StoredEvent<T>> ReadSound<T>(IEnumerable<EventHeader> headers)
        where T : IMessage => headers
        .Chunk(HeadersInPage / 10)
        .SelectMany(page => Fetch([.. page]))
        .Where(row => row.Damage() is null && row.Header.Type == typeof(T).Name)
        .Select(row => new StoredEvent<T>(row.Header, (T)row.Parse()));

    /// <summary>A tag as Akka.Persistence.Sql writes it.</summary>
    public static string TagColumn(string tag) => $";{tag};";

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
    public IEnumerable<EventHeader> HeadersBefore(string key, long ordering) => Pages.Read<EventHeader>(
        HeadersInPage,
        last => database.Query(
            ReadHeader,
            $"""
            SELECT {Header} FROM journal WHERE ordering < @p0 AND persistence_id LIKE @p1
            ORDER BY ordering DESC LIMIT {HeadersInPage}
            """,
            last?.Ordering ?? ordering,
            $"%/{key}%"));

    public IMessage Read(EventHeader header) => Fetch([header]).Single().Checked().Parse();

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

    private IEnumerable<Row> Rows(StreamRange streams, long fromSequence) => Pages
        .Cut(Entries(streams, fromSequence), entry => entry.Bytes, BytesInPage, HeadersInPage)
        .SelectMany(page => Fetch(page.ConvertAll(entry => entry.Header)));

    /// <summary>Each page repeats the last row of the one before, to show that the sweep is still there.</summary>
    private IEnumerable<Entry> Entries(StreamRange streams, long fromSequence) => Pages.Read<Entry>(
        HeadersInPage,
        last =>
        {
            var page = database.Query(
                row => new Entry(ReadHeader(row), row.GetInt64(5)),
                $"""
                SELECT {Header}, coalesce(length(message), 0) FROM journal
                WHERE (persistence_id, sequence_number) >= (@p0, @p3) AND {InRange} AND sequence_number >= @p2
                ORDER BY persistence_id, sequence_number LIMIT {HeadersInPage + (last is null ? 0 : 1)}
                """,
                last?.Header.Stream ?? streams.From,
                streams.To,
                fromSequence,
                last?.Header.Sequence ?? fromSequence).ToList();
            return last is null ? page : page.FirstOrDefault() == last ? page.Skip(1) : throw Deleted(last.Header);
        });

    private IEnumerable<Row> Fetch(List<EventHeader> headers)
    {
        var messages = database.Query(
            row => (row.GetInt64(0), row.GetValue(1) as byte[] ?? []),
            $"""
            SELECT ordering, message FROM journal
            WHERE ordering IN ({string.Join(", ", headers.Select(header => header.Ordering))})
            """).ToDictionary();
        return headers.Select(header =>
            new Row(header, messages.GetValueOrDefault(header.Ordering) ?? throw Deleted(header)));
    }

    private JournalException Deleted(EventHeader header) =>
        new($"{header.Stream} was deleted from {database.Name} while it was being read.");

    /// <summary>An event's header, and the size of its message.</summary>
    private sealed record Entry(EventHeader Header, long Bytes);

    private sealed record Row(EventHeader Header, byte[] Bytes)
    {
        public DamagedJournalException? Damage() => SealedMessages.Stored.Check(Header.Type, Bytes) is { } unreadable
            ? new DamagedJournalException(Header.Stream, Header.Sequence, unreadable.Problem)
            : null;

        public Row Checked() => Damage() is { } damage ? throw damage : this;

        public IMessage Parse() => SealedMessages.Stored.Parse(Header.Type, Bytes);
    }
}
