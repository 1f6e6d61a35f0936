using Parquet;
using Parquet.Schema;

namespace DistSim.Reporting.Exports;

/// <summary>Writes Parquet, holding one row group at a time. Every column may have missing values.</summary>
internal static class ParquetFile
{
    /// <summary>A wider table has fewer rows in a group, and so takes no more memory.</summary>
    private const int CellsInAGroup = 1_000_000;

    public static async Task WriteAsync(Table table, Stream output)
    {
        var capacity = Math.Max(1, CellsInAGroup / table.Columns.Count);
        var columns = table.Columns.Select(column => ColumnChunk.For(column, capacity)).ToArray();
        using var rows = table.Rows.GetEnumerator();
        var hasRow = rows.MoveNext();

        // Disposing the writer adds the footer, which a failed export must not get.
        var schema = new ParquetSchema(columns.Select(chunk => chunk.Field));
        var writer = await ParquetWriter.CreateAsync(schema, output, Options(table));
        while (hasRow)
        {
            var count = 0;
            for (; hasRow && count < capacity; hasRow = rows.MoveNext(), count++)
            {
                for (var column = 0; column < columns.Length; column++)
                {
                    columns[column].Set(count, rows.Current[column]);
                }
            }

            using var group = writer.CreateRowGroup();
            foreach (var column in columns)
            {
                await column.WriteAsync(group, count);
            }
        }

        await writer.DisposeAsync();
    }

    private static ParquetOptions Options(Table table)
    {
        var options = new ParquetOptions();
        foreach (var column in table.Columns.Where(column => column.Type == ColumnType.Text))
        {
            options.ColumnEncodingHints[column.Name] = EncodingHint.Dictionary;
        }

        return options;
    }

    private abstract class ColumnChunk(DataField dataField)
    {
        public DataField Field => dataField;

        public static ColumnChunk For(Column column, int capacity) => column.Type switch
        {
            ColumnType.Whole => new ColumnChunk<long>(new DataField<long?>(column.Name), capacity, c => c.Whole),
            ColumnType.Real => new ColumnChunk<double>(new DataField<double?>(column.Name), capacity, c => c.Real),
            ColumnType.Flag => new ColumnChunk<bool>(new DataField<bool?>(column.Name), capacity, c => c.Flag),
            _ => new ColumnChunk<ReadOnlyMemory<char>>(
                new DataField<string>(column.Name), capacity, cell => cell.Text.AsMemory()),
        };

        public abstract void Set(int row, Cell cell);

        public abstract Task WriteAsync(ParquetRowGroupWriter group, int rows);
    }

    private sealed class ColumnChunk<T>(DataField dataField, int capacity, Func<Cell, T> read) : ColumnChunk(dataField)
        where T : struct
    {
        private readonly T?[] _values = new T?[capacity];

        public override void Set(int row, Cell cell) => _values[row] = cell.HasValue ? read(cell) : default(T?);

        public override Task WriteAsync(ParquetRowGroupWriter group, int rows) =>
            group.WriteAsync(Field, new ReadOnlyMemory<T?>(_values, 0, rows));
    }
}
