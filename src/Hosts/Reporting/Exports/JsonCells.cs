using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace DistSim.Reporting.Exports;

/// <summary>Fits values that may be any JSON, as a grid's and a metric's labels are, into typed columns.</summary>
internal static class JsonCells
{
    public static ColumnType TypeOf(JsonNode? value) => value?.GetValueKind() switch
    {
        JsonValueKind.Number => long.TryParse(value.ToJsonString(), out _) ? ColumnType.Whole : ColumnType.Real,
        JsonValueKind.True or JsonValueKind.False => ColumnType.Flag,
        _ => ColumnType.Text,
    };

    /// <summary>The narrowest type that holds the values of both.</summary>
    public static ColumnType Widen(ColumnType one, ColumnType other) => (one, other) switch
    {
        _ when one == other => one,
        (ColumnType.Whole or ColumnType.Real, ColumnType.Whole or ColumnType.Real) => ColumnType.Real,
        _ => ColumnType.Text,
    };

    /// <summary>
    /// In a column of text, whatever is no string becomes its JSON. Numbers go through their text, since a node casts
    /// only to the very type that it was made from.
    /// </summary>
    public static Cell Of(JsonNode? value, ColumnType type) => value is null ? Cell.Missing : type switch
    {
        ColumnType.Whole => (Cell)long.Parse(value.ToJsonString(), CultureInfo.InvariantCulture),
        ColumnType.Real => (Cell)double.Parse(value.ToJsonString(), CultureInfo.InvariantCulture),
        ColumnType.Flag => (Cell)(bool)value,
        _ => (Cell)JsonText.Plain(value),
    };
}
