using System.Text.Json;
using System.Text.Json.Serialization;

namespace DistSim.Reporting.Replies;

/// <summary>Writes an undefined figure as null. A reply declares such a figure as <c>double?</c>.</summary>
internal sealed class FigureConverter : JsonConverter<double>
{
    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
        writer.WriteFigureValue(value);
}
