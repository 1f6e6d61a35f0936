using System.Text.Json;
using System.Text.Json.Nodes;

namespace DistSim.Reporting;

/// <summary>JSON has no NaN and no infinity, so an undefined figure is null.</summary>
internal static class JsonFigures
{
    public static JsonNode? Of(double value) => double.IsFinite(value) ? value + 0.0 : null;

    public static JsonNode? Of(double? value) => Of(value ?? double.NaN);

    /// <summary>Writes a number, or null where the figure is undefined.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteFigureValue(value);
    }

    /// <inheritdoc cref="WriteFigure"/>
    public static void WriteFigureValue(this Utf8JsonWriter json, double? value)
    {
        // Most scores are whole, and an integer is written several times faster.
        if (value is { } whole && whole == (int)whole)
        {
            json.WriteNumberValue((int)whole);
        }
        else if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteNullValue();
        }
    }
}
