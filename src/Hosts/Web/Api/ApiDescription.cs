using DistSim.Actors.Cluster;
using DistSim.Reporting.Replies;
using DistSim.Web.Launching;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace DistSim.Web.Api;

/// <summary>The OpenAPI document, which ASP.NET Core generates from the operations and their replies.</summary>
internal static class ApiDescription
{
    public const string Summary =
        "Launches sweeps, and reads a journal. The token is needed only where the server was given one.";

    private const string Name = "distsim";
    private const string Token = "token";

    private const string Problems =
        "400 for bad input, 401 without the token, 403 for a foreign origin or host name, 404 for what is not there, " +
        "409 while another process writes to a SQLite journal, 413 above 16 MiB, and 503 if the journal is out of " +
        "reach.";

    public static void AddTo(IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json => ReplySchemas.Configure(json.SerializerOptions));
        services.AddOpenApi(Name, options =>
        {
            options.ShouldInclude = route => route.ActionDescriptor.EndpointMetadata.OfType<Operation>().Any();
            options.CreateSchemaReferenceId = ReplySchemas.NameOf;
            options.AddSchemaTransformer(ReplySchemas.RefineAsync);
            options.AddOperationTransformer(DescribeAsync);
            options.AddDocumentTransformer(IntroduceAsync);
        });
    }

    public static async Task SendAsync(HttpContext http)
    {
        var generator = http.RequestServices.GetRequiredKeyedService<IOpenApiDocumentProvider>(Name);
        var document = await generator.GetOpenApiDocumentAsync(http.RequestAborted);
        var text = await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1, http.RequestAborted);
        await http.Response.SendAsync(Responses.Json, text + '\n');
    }

    private static Task IntroduceAsync(
        OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken abandoned)
    {
        document.Info = new OpenApiInfo { Title = "DistSim", Description = Summary, Version = Admission.Version };
        document.Tags?.Clear();
        document.AddComponent(Token, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
        document.Security = [[], new() { [new OpenApiSecuritySchemeReference(Token, document)] = [] }];
        return Task.CompletedTask;
    }

    /// <summary>Handlers read their own requests and throw their problems, so the generator sees neither.</summary>
    private static async Task DescribeAsync(
        OpenApiOperation described, OpenApiOperationTransformerContext context, CancellationToken abandoned)
    {
        var operation = context.Description.ActionDescriptor.EndpointMetadata.OfType<Operation>().Single();
        var problem = await BodyAsync<ProblemReply>();
        described.Tags = null;
        described.Parameters = [.. operation.Parameters.Select(parameter => Describe(parameter, operation))];
        described.Responses!["default"] = new OpenApiResponse
        {
            Description = Problems,
            Content = new Dictionary<string, OpenApiMediaType> { [Problem.MediaType] = problem },
        };
        if (operation.TakesSweep)
        {
            var file = new OpenApiSchema { Type = JsonSchemaType.String, Description = "A sweep file." };
            described.RequestBody = new OpenApiRequestBody
            {
                Required = true,
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    ["application/yaml"] = new() { Schema = file },
                    [Responses.Json] = await BodyAsync<SentSweep>(),
                },
            };
        }

        async Task<OpenApiMediaType> BodyAsync<T>()
        {
            var name = ReplySchemas.NameOf(typeof(T));
            context.Document!.AddComponent(name, await context.GetOrCreateSchemaAsync(typeof(T), null, abandoned));
            return new OpenApiMediaType { Schema = new OpenApiSchemaReference(name, context.Document) };
        }
    }

    private static OpenApiParameter Describe(ApiParameter parameter, Operation operation)
    {
        var isInQuery = operation.QueryParameters.Contains(parameter);
        var schema = parameter.Type.MapTypeToOpenApiPrimitiveType();
        schema.Enum = parameter.Values is { } values ? [.. values] : null;
        return new OpenApiParameter
        {
            Name = parameter.Name,
            In = isInQuery ? ParameterLocation.Query : ParameterLocation.Path,
            Required = !isInQuery,
            Description = parameter.Description,
            Schema = schema,
        };
    }
}
