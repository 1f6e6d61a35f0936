using DistSim.Web.Api;
using DistSim.Web.Markup;

namespace DistSim.Web.Pages;

/// <summary>The API's operations, for people.</summary>
internal static class ApiPage
{
    public static Page Draw(IReadOnlyList<Operation> operations)
    {
        var table = Parts.Table(
            "Operations",
            ["Method", "Path", "Query", "What it does"],
            operations,
            operation =>
            [
                $"<b>{operation.Method}</b>",
                $"<code>{operation.Path}</code>",
                $"""<span class="prose">{string.Join(", ", operation.QueryParameters.Select(p => p.Name))}</span>""",
                $"""<span class="prose">{operation.Summary}</span>""",
            ]);
        Html body =
            $"""
            <header class="heading"><h1>HTTP API</h1>
            <div class="actions"><a class="button" href="/api/openapi.json">OpenAPI description</a></div></header>
            {Parts.Cards(Parts.Card("Operations", table, $"{ApiDescription.Summary}", isWide: true))}
            """;
        return new Page("API", "/api", body);
    }
}
