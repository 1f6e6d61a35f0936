using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Journal;

/// <summary>Reads the snapshots of tournaments and learners with plain SQL.</summary>
internal sealed class Snapshots(Database database)
{
    private const int RowsInPage = 8;

    public T? Latest<T>(string stream)
        where T : class, IMessage => Rows(StreamRange.Only(stream)).LastOrDefault() switch
        {
            null => null,
            { Damage: { } damage } => throw damage,
            var row => SealedMessages.Stored.Parse(row.Type, row.Bytes) as T,
        };

    /// <summary>What is wrong with each damaged snapshot of a sweep.</summary>
    public IEnumerable<DamagedJournalException> Damage(string key) => Damaged(key).Select(row => row.Damage!);

    /// <summary>A snapshot only shortens recovery, so nothing is lost with it.</summary>
    public List<DamagedJournalException> DiscardDamaged(string key)
    {
        var damaged = Damaged(key).ToList();
        foreach (var row in damaged)
        {
            database.Execute(
                "DELETE FROM snapshot WHERE persistence_id = @p0 AND sequence_number = @p1", row.Stream, row.Sequence);
        }

        return damaged.ConvertAll(row => row.Damage!);
    }

    private IEnumerable<Row> Damaged(string key) =>
        Rows(Streams.Tournaments(key)).Concat(Rows(Streams.Learners(key))).Where(row => row.Damage is not null);

    private IEnumerable<Row> Rows(StreamRange streams) => Pages.Read<Row>(RowsInPage, last => database.Query(
        row => new Row(
            row.GetString(0), row.GetInt64(1), row.GetValue(2) as string ?? "", row.GetValue(3) as byte[] ?? []),
        $"""
        SELECT persistence_id, sequence_number, manifest, snapshot FROM snapshot
        WHERE (persistence_id, sequence_number) > (@p0, @p2) AND persistence_id < @p1
        ORDER BY persistence_id, sequence_number LIMIT {RowsInPage}
        """,
        last?.Stream ?? streams.From,
        streams.To,
        last?.Sequence ?? long.MinValue));

    private sealed record Row(string Stream, long Sequence, string Type, byte[] Bytes)
    {
        public DamagedJournalException? Damage { get; } = SealedMessages.Stored.Check(Type, Bytes) is { } unreadable
            ? DamagedJournalException.InSnapshot(Stream, Sequence, unreadable.Problem)
            : null;
    }
}
