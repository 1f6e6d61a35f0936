using DistSim.Core.Input;

namespace DistSim.Reporting.Exports;

/// <summary>A way to write a table. Each streams its rows, never seeks, and leaves the stream open.</summary>
/// <param name="Name">Also the ending of its files.</param>
/// <param name="MediaType">For HTTP.</param>
/// <param name="Writer">Writes a whole table.</param>
internal sealed record FileFormat(string Name, string MediaType, Func<Table, Stream, Task> Writer)
{
    /// <summary>The first is the default.</summary>
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        new("csv", "text/csv; charset=utf-8", CsvFile.WriteAsync),
        new("parquet", "application/vnd.apache.parquet", ParquetFile.WriteAsync),
        new("jsonl", "application/jsonl", JsonLinesFile.WriteAsync),
    ];

    public static FileFormat? Find(string name) =>
        All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static FileFormat Named(string name) =>
        Find(name) ?? throw new InputException(Spelling.Unknown("format", name, All.Select(format => format.Name)));

    /// <returns>The number of rows.</returns>
    public async Task<long> WriteAsync(Table table, Stream output, CancellationToken interrupted)
    {
        var rows = 0L;
        await Writer(table with { Rows = Counted() }, output);
        return rows;

        IEnumerable<Cell[]> Counted()
        {
            foreach (var row in table.Rows)
            {
                interrupted.ThrowIfCancellationRequested();
                rows++;
                yield return row;
            }
        }
    }
}
