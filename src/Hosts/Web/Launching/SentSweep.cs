using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using DistSim.Core.Input;
using Microsoft.AspNetCore.Http;

namespace DistSim.Web.Launching;

/// <summary>The body of a request to check or launch a sweep.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record SentSweep
{
    private static readonly JsonSerializerOptions Strict =
        new(JsonSerializerDefaults.Web) { RespectNullableAnnotations = true };

    [Description("The sweep file. By default, that of `example` or `from`.")]
    public string? Yaml { get; init; }

    [Description("A ready sweep. Paths start from its place among the ready files.")]
    public string? Example { get; init; }

    [Description("A stored sweep whose files this one may name.")]
    public string? From { get; init; }

    [Description("The text of each file that it names.")]
    public Dictionary<string, string?> Files { get; init; } = [];

    [Description("A seed in place of the file's.")]
    public long? Seed { get; init; }

    /// <summary>Reads this record as JSON, or else a bare sweep file as it was saved.</summary>
    public static async Task<SentSweep> ReadAsync(HttpRequest request)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body);
        var text = TextDecoder.Decode(body.ToArray(), "the request");
        try
        {
            return request.HasJsonContentType()
                ? JsonSerializer.Deserialize<SentSweep>(text, Strict) ?? new SentSweep()
                : new SentSweep { Yaml = text };
        }
        catch (JsonException error)
        {
            throw new InputException(
                new Position("the request", (int)(error.LineNumber ?? 0) + 1),
                $"the JSON is wrong at {error.Path}. It is an object with any of yaml, example, from, files and seed.");
        }
    }
}
