using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace DistSim.Reporting.Replies;

/// <summary>
/// A JSON document that a command prints or the API sends. Its properties are its fields, in snake case, and the API's
/// description is generated from them. A sequence is read only as it is written, so a long one takes no memory.
/// </summary>
internal abstract record Reply
{
    /// <summary>It escapes whatever might be taken for markup.</summary>
    public static JsonSerializerOptions ForHttp { get; } =
        new(ReplyContext.Default.Options) { Converters = { new FigureConverter() }, DefaultBufferSize = 1 << 16 };

    public static JsonSerializerOptions OneLine { get; } = new(ForHttp) { Encoder = JsonText.Encoder };

    public static JsonSerializerOptions Indented { get; } = new(OneLine) { WriteIndented = true };

    /// <summary>If it fails before its buffer has first filled, nothing has been written.</summary>
    public void WriteTo(Stream output, JsonSerializerOptions style) =>
        JsonSerializer.Serialize(output, this, style.GetTypeInfo(GetType()));

    /// <summary>For a document that takes these fields in among its own.</summary>
    public JsonObject ToJson() => JsonSerializer.SerializeToNode(this, OneLine.GetTypeInfo(GetType()))!.AsObject();
}

/// <summary>Every <see cref="Reply"/>. Their metadata is compiled, so no command waits for reflection.</summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata, PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(ClusterReply))]
[JsonSerializable(typeof(ComparisonsReply))]
[JsonSerializable(typeof(CopyReply))]
[JsonSerializable(typeof(DeletionReply))]
[JsonSerializable(typeof(EventsReply))]
[JsonSerializable(typeof(ExamplesReply))]
[JsonSerializable(typeof(GamesReply))]
[JsonSerializable(typeof(PlanReply))]
[JsonSerializable(typeof(ProblemReply))]
[JsonSerializable(typeof(RatingsReply))]
[JsonSerializable(typeof(ReplayReply))]
[JsonSerializable(typeof(ResultsReply))]
[JsonSerializable(typeof(SourceReply))]
[JsonSerializable(typeof(StatusReply))]
[JsonSerializable(typeof(SweepsReply))]
[JsonSerializable(typeof(VerificationReply))]
internal sealed partial class ReplyContext : JsonSerializerContext;
