using System.Text.Json;
using System.Text.Json.Nodes;

namespace DistSim.Cli.Playing;

/// <summary>Puts what a bot would get as JSON into words. It knows no game, so it serves plug-ins' games too.</summary>
internal static class PlainWords
{
    /// <summary>A line for each field that has a value, and for each object in a list, which is one a seat.</summary>
    public static IEnumerable<string> Lines(JsonObject view) => Filled(view).SelectMany(field =>
        field.Value is JsonArray and [JsonObject, ..]
            ? field.Value.AsArray().Select((item, index) => $"{Label(field.Key)} {index}: {Of(item)}")
            : [$"{Label(field.Key)}: {Of(field.Value)}"]);

    public static string Of(JsonNode? value) => value switch
    {
        null or JsonArray { Count: 0 } or JsonObject { Count: 0 } => "none",
        JsonArray items => string.Join(", ", items.Select(Within)),
        JsonObject fields => string.Join(", ", Filled(fields).Select(f => $"{Label(f.Key)} {Within(f.Value)}")),
        _ => value.GetValueKind() switch
        {
            JsonValueKind.True => "yes",
            JsonValueKind.False => "no",
            _ => value.ToString(),
        },
    };

    private static string Within(JsonNode? value) =>
        value is JsonArray { Count: > 0 } or JsonObject { Count: > 0 } ? $"({Of(value)})" : Of(value);

    private static IEnumerable<KeyValuePair<string, JsonNode?>> Filled(JsonObject fields) =>
        fields.Where(pair => pair.Value?.ToString() is [_, ..]);

    private static string Label(string key) => key.Replace('_', ' ');
}
