using nietras.SeparatedValues;

namespace DistSim.Reporting.Exports;

/// <summary>Writes CSV as RFC 4180 quotes it, in UTF-8, with an empty field for a missing value.</summary>
internal static class CsvFile
{
    public static Task WriteAsync(Table table, Stream output)
    {
        // Neither writer is disposed, because that would send what they hold even after a failure.
        var text = new StreamWriter(output, bufferSize: 1 << 16) { NewLine = "\n" };
        var csv = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = false }).To(text);
        WriteRow(
            csv,
            [.. table.Columns.Select(_ => ColumnType.Text)],
            [.. table.Columns.Select(column => (Cell)column.Name)]);
        ColumnType[] types = [.. table.Columns.Select(column => column.Type)];
        foreach (var row in table.Rows)
        {
            WriteRow(csv, types, row);
        }

        return text.FlushAsync();
    }

    private static void WriteRow(SepWriter csv, ColumnType[] types, Cell[] cells)
    {
        using var row = csv.NewRow();
        for (var column = 0; column < cells.Length; column++)
        {
            var cell = cells[column];
            switch (types[column])
            {
                case ColumnType.Whole when cell.HasValue:
                    row[column].Format(cell.Whole);
                    break;
                case ColumnType.Real when cell.HasValue:
                    row[column].Format(cell.Real);
                    break;
                case ColumnType.Flag when cell.HasValue:
                    row[column].Set(cell.Flag ? "true" : "false");
                    break;
                default:
                    row[column].Set(KeepAsText(cell.Text ?? ""));
                    break;
            }
        }
    }

    /// <summary>
    /// A spreadsheet runs a formula even in quotes, but not after an apostrophe. Text that begins with an apostrophe
    /// gets one too, so that dropping the first always gives the text back.
    /// </summary>
    private static string KeepAsText(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '\'', ..] ? $"'{text}" : text;
}
