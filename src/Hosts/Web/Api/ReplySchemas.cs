using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using DistSim.Reporting.Replies;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace DistSim.Web.Api;

/// <summary>What the generator of schemas must be told about how replies are written.</summary>
internal static class ReplySchemas
{
    public static void Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = ReplyContext.Default.Options.PropertyNamingPolicy;
        options.NumberHandling = JsonNumberHandling.Strict;
    }

    public static string NameOf(Type record) => record.Name.Replace(nameof(Reply), "");

    /// <summary>Null for what is no reply, which is then described in place.</summary>
    public static string? NameOf(JsonTypeInfo type) => IsReply(type) ? NameOf(type.Type) : null;

    public static Task RefineAsync(
        OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken _)
    {
        if (IsReply(context.JsonTypeInfo))
        {
            schema.Required = context.JsonTypeInfo.Properties
                .Where(field => !field.IsExtensionData && Find<JsonIgnoreAttribute>(field) is null)
                .Select(field => field.Name)
                .ToHashSet();
        }

        // The generator takes a property without a setter for one that may be null.
        if (context.JsonPropertyInfo is { IsGetNullable: false })
        {
            schema.Type &= ~JsonSchemaType.Null;
        }

        if (Find<AllowedValuesAttribute>(context.JsonPropertyInfo) is { } allowed)
        {
            schema.Enum = [.. allowed.Values.Select(value => JsonValue.Create((string?)value)!)];
        }

        if (Find<DataTypeAttribute>(context.JsonPropertyInfo) is { DataType: DataType.DateTime })
        {
            schema.Format = "date-time";
        }

        return Task.CompletedTask;
    }

    private static bool IsReply(JsonTypeInfo type) =>
        type.Kind == JsonTypeInfoKind.Object && type.Type.Namespace == typeof(Reply).Namespace;

    private static T? Find<T>(JsonPropertyInfo? field)
        where T : Attribute =>
        field?.AttributeProvider?.GetCustomAttributes(inherit: true).OfType<T>().FirstOrDefault();
}
