using System.Net;
using DistSim.Web.Api;
using DistSim.Web.Launching;
using DistSim.Web.Markup;
using DistSim.Web.Reading;
using DistSim.Web.Replays;
using DistSim.Web.Sections;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace DistSim.Web.Pages;

/// <summary>The dashboard's addresses. Pages only read; their buttons call the API.</summary>
internal sealed class PageRoutes(JournalView journal, Launcher launcher, IReadOnlyList<Operation> operations)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        Get("/", _ => SweepsPage.Draw(journal, launcher));
        Get("/launch", query => LaunchPage.Draw(journal, launcher, query));
        Get("/cluster", _ => ClusterPage.Draw(launcher.Cluster()));
        Get("/api", _ => ApiPage.Draw(operations));
        GetView("", TournamentViews.Standings);
        GetView("ratings", TournamentViews.Ratings);
        GetView("learning", TournamentViews.Learning);
        GetView("grid", GridView.Draw);
        GetView("games", GamesView.Draw);
        GetView("journal", EventsView.Draw);
        GetView("file", (sweep, _) => SourceSection.Draw(sweep));
        GetView("export", (sweep, _) => ExportView.Draw(sweep));
        Get("/sweeps/{sweep}/games/{game}", query => ReplayPage.Draw(journal.Open(query), query));
        routes.MapGet("/sweeps/{sweep}/report", SendReportAsync);
        routes.MapGet("/assets/{version}/{name}", SendAssetAsync);

        void Get(string path, Func<Query, Page> draw) => routes.MapMethods(
            path,
            [HttpMethods.Get, HttpMethods.Head],
            http => http.Response.SendAsync(draw(new Query(http.Request)).Draw()));

        void GetView(string view, Func<OpenSweep, Query, Html> draw) => Get("/sweeps/{sweep}/" + view, query =>
        {
            var sweep = journal.Open(query);
            return new SweepPage(sweep, launcher).Draw(view, sweep.ChosenTournament(query), draw(sweep, query));
        });
    }

    private static Task SendAssetAsync(HttpContext http)
    {
        var name = new Query(http.Request).Text("name")!;
        var type = Asset.MediaType(name)
            ?? throw new RefusalException(HttpStatusCode.NotFound, "there is no such file.");
        http.Response.Headers.CacheControl = "max-age=31536000, immutable";
        return http.Response.SendAsync(type, Asset.Text(name));
    }

    private Task SendReportAsync(HttpContext http)
    {
        var sweep = journal.Open(new Query(http.Request));
        var file = Html.Each(new Report(sweep).Draw(sweep.Outline.Sample(Report.UsualTournaments)), piece => piece);
        http.Response.Headers.ContentDisposition = $"attachment; filename=\"{sweep.Links.Handle}.html\"";
        return http.Response.SendAsync(file);
    }
}
