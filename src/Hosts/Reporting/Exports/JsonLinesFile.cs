using System.Buffers;
using System.Text.Json;

namespace DistSim.Reporting.Exports;

/// <summary>Writes one JSON object a line, with null for a missing value.</summary>
internal static class JsonLinesFile
{
    private const int FlushBytes = 1 << 16;

    public static async Task WriteAsync(Table table, Stream output)
    {
        var encoder = JsonText.Encoder;
        var names = table.Columns.Select(column => JsonEncodedText.Encode(column.Name, encoder)).ToArray();
        var lines = new ArrayBufferWriter<byte>();
        await using var json = new Utf8JsonWriter(lines, new JsonWriterOptions { Encoder = encoder });
        foreach (var row in table.Rows)
        {
            json.WriteStartObject();
            for (var column = 0; column < row.Length; column++)
            {
                json.WritePropertyName(names[column]);
                Write(json, table.Columns[column].Type, row[column]);
            }

            json.WriteEndObject();
            json.Flush();
            json.Reset();
            lines.Write("\n"u8);
            if (lines.WrittenCount >= FlushBytes)
            {
                await output.WriteAsync(lines.WrittenMemory);
                lines.ResetWrittenCount();
            }
        }

        await output.WriteAsync(lines.WrittenMemory);
    }

    private static void Write(Utf8JsonWriter json, ColumnType type, Cell cell)
    {
        switch (type)
        {
            case ColumnType.Whole when cell.HasValue:
                json.WriteNumberValue(cell.Whole);
                break;
            case ColumnType.Real when cell.HasValue:
                json.WriteNumberValue(cell.Real);
                break;
            case ColumnType.Flag when cell.HasValue:
                json.WriteBooleanValue(cell.Flag);
                break;
            default:
                json.WriteStringValue(cell.Text);
                break;
        }
    }
}
