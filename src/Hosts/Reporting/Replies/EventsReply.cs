using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace DistSim.Reporting.Replies;

/// <summary>A page of a sweep's events.</summary>
internal sealed record EventsReply(
    IEnumerable<EventReply> Events,
    [property: Description("Where the next page begins. Null on the last.")] long? Next) : Reply;

[Description("Each type adds fields of its own.")]
internal sealed record EventReply(
    string Type, [property: DataType(DataType.DateTime)] string Time, string Stream, long Sequence, int? Tournament)
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement> OwnFields { get; set; } = [];

    /// <param name="line">One of the <see cref="EventLines"/>.</param>
    public static EventReply Of(JsonObject line) => line.Deserialize(ReplyContext.Default.EventReply)!;
}
