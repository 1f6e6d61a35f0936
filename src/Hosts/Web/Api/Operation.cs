using DistSim.Reporting.Replies;
using DistSim.Web.Reading;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace DistSim.Web.Api;

/// <summary>One thing that the API does. Its route, its description and its row on the API page all follow.</summary>
/// <param name="Id">What generated clients call it.</param>
/// <param name="Method">Of HTTP.</param>
/// <param name="Path">With its parameters in braces.</param>
/// <param name="Summary">A sentence or two.</param>
/// <param name="Parameters">Those of its path and its query.</param>
internal sealed record Operation(
    string Id, string Method, string Path, string Summary, params IReadOnlyList<ApiParameter> Parameters)
{
    /// <summary>Of an answer that is no problem.</summary>
    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>Whether the request's body is a sweep.</summary>
    public bool TakesSweep { get; init; }

    public IReadOnlyList<string> MediaTypes { get; init; } = [Responses.Json];

    public IEnumerable<ApiParameter> QueryParameters => Parameters.Where(each => !Path.Contains($"{{{each.Name}}}"));

    private Type ReplyType { get; init; } = typeof(void);

    private RequestDelegate Handler { get; init; } = _ => throw new InvalidOperationException("It has no answer.");

    public Operation Answers<T>(Func<Query, T> answer)
        where T : Reply => Awaits(http => Task.FromResult(answer(new Query(http.Request))));

    /// <summary>The type that the description gives is the very one that the answer has.</summary>
    public Operation Awaits<T>(Func<HttpContext, Task<T>> answer)
        where T : Reply => Writes(typeof(T), async http =>
    {
        var reply = await answer(http);
        http.Response.StatusCode = Status;
        await http.Response.SendAsync(reply);
    });

    /// <summary>For an answer that is no <see cref="Reply"/>.</summary>
    public Operation Writes(Type type, RequestDelegate write) => this with { ReplyType = type, Handler = write };

    /// <remarks>The generator passes over an endpoint whose metadata has no method.</remarks>
    public void Map(IEndpointRouteBuilder routes) => routes.MapMethods(Path, [Method], Handler)
        .WithName(Id)
        .WithSummary(Summary)
        .WithMetadata(this, Handler.Method, new ProducesResponseTypeMetadata(Status, ReplyType, [.. MediaTypes]));
}
