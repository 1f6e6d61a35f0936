using DistSim.Reporting.Exports;
using DistSim.Web.Markup;
using DistSim.Web.Reading;

namespace DistSim.Web.Pages;

/// <summary>A link to each of a sweep's tables in each format.</summary>
internal static class ExportView
{
    public static Html Draw(OpenSweep sweep)
    {
        return Parts.Card(
            "Tables for pandas, R or SQL",
            Parts.Table("Exports", ["Table", "A row for", "Download"], TableKind.All, Cells),
            Html.Of($"They cover every tournament, as <code>distsim export</code> writes them."),
            isWide: true);

        Html[] Cells(TableKind kind) =>
            [Html.Of($"{kind.Name}"), Html.Of($"{kind.Row}"), Html.Each(FileFormat.All, format => Link(kind, format))];

        Html Link(TableKind kind, FileFormat format)
        {
            var address = Links.With($"/api{sweep.Links.Home}/export", ("table", kind.Name), ("format", format.Name));
            return
                $"""
                <a class="button" href="{address}" aria-label="{kind.Name} as {format.Name}" download>{format.Name}</a>

                """;
        }
    }
}
