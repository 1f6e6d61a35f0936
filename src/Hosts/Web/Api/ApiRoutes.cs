using System.Text.Json.Nodes;
using DistSim.Core.Results;
using DistSim.Outside;
using DistSim.Reporting;
using DistSim.Reporting.Exports;
using DistSim.Web.Launching;
using DistSim.Web.Markup;
using DistSim.Web.Reading;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace DistSim.Web.Api;

/// <summary>The HTTP API. <c>openapi.yaml</c> describes it, and a test holds the two together.</summary>
internal sealed class ApiRoutes(JournalView journal, Launcher launcher)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        Get("/api/openapi.json", _ => OpenApi.Read());
        Get("/api/examples", _ => new() { ["examples"] = new JsonArray([.. Example.All.Select(ToJson)]) });
        Get("/api/cluster", _ => launcher.Cluster().ToJson());
        Get("/api/sweeps", _ => Sweeps());
        routes.MapPost("/api/plans", CheckAsync);
        routes.MapPost("/api/sweeps", LaunchAsync);
        GetOfSweep("", (sweep, _) => sweep.Progress().ToJson());
        GetOfSweep("/source", (sweep, _) => Source(sweep));
        GetOfSweep("/ratings", Ratings);
        GetOfSweep("/events", Events);
        GetOfSweep("/games", Games);
        GetOfSweep("/games/{game}", Replay);
        routes.MapGet("/api/sweeps/{sweep}/results", ResultsAsync);
        routes.MapGet("/api/sweeps/{sweep}/export", ExportAsync);
        routes.MapPost("/api/sweeps/{sweep}/cancel", CancelAsync);
        routes.MapPost("/api/sweeps/{sweep}/resume", ResumeAsync);

        void Get(string path, Func<Query, JsonObject> answer) =>
            routes.MapGet(path, http => http.Response.SendAsync(answer(new Query(http.Request))));

        void GetOfSweep(string path, Func<OpenSweep, Query, JsonObject> answer) =>
            Get("/api/sweeps/{sweep}" + path, query => answer(journal.Open(query), query));
    }

    private static JsonObject ToJson(Example example) =>
        new() { ["name"] = example.Name, ["summary"] = example.Summary, ["yaml"] = example.Yaml };

    private static JsonObject ToJson(PlayedGame game)
    {
        var json = EventLines.Fields(game);
        json.Insert(1, "repetition", game.Repetition);
        return json;
    }

    private static JsonObject Source(OpenSweep sweep)
    {
        var source = sweep.Store.Source(sweep.Outline);
        return new JsonObject { ["path"] = source.File.Path, ["yaml"] = source.File.Text, ["seed"] = source.Seed };
    }

    private static JsonObject Ratings(OpenSweep sweep, Query query) =>
        RatingsJson.Of(sweep.Report.Ratings(sweep.Report.Tournament(sweep.ChosenTournament(query) ?? 0)));

    private static JsonObject Events(OpenSweep sweep, Query query)
    {
        var list = new EventList(sweep, query);
        return new JsonObject { ["events"] = new JsonArray([.. list.Events]), ["next"] = list.Next };
    }

    private static JsonObject Games(OpenSweep sweep, Query query)
    {
        var list = new GameList(sweep, query);
        return new JsonObject { ["games"] = new JsonArray([.. list.Games.Select(ToJson)]), ["next"] = list.Next };
    }

    private static JsonObject Replay(OpenSweep sweep, Query query)
    {
        var story = sweep.Story(query);
        var json = new Telling(story, query.Index("seat", story.Game.Players.Count)).ToJson();
        json.Insert(0, "sweep", sweep.Outline.Id);
        return json;
    }

    private JsonObject Sweeps()
    {
        var (sweeps, damage) = journal.List();
        return new JsonObject
        {
            ["sweeps"] = new JsonArray([.. sweeps.Select(sweep => sweep.ToJson())]),
            ["damage"] = new JsonArray([.. damage]),
        };
    }

    private Task ResultsAsync(HttpContext http)
    {
        var query = new Query(http.Request);
        var sweep = journal.Open(query);
        var tournament = sweep.ChosenTournament(query);
        return http.Response.StreamAsync(json => ResultsJson.Write(json, sweep.Report, tournament));
    }

    private async Task ExportAsync(HttpContext http)
    {
        var query = new Query(http.Request);
        var sweep = journal.Open(query);
        var kind = query.Text("table") is { } table ? TableKind.Named(table) : TableKind.All[0];
        var format = query.Text("format") is { } name ? FileFormat.Named(name) : FileFormat.All[0];
        var source = new ExportSource(sweep.Store, sweep.Report, sweep.Tell)
        {
            OnlyTournament = sweep.ChosenTournament(query),
        };
        http.Response.ContentType = format.MediaType;
        http.Response.Headers.ContentDisposition =
            $"attachment; filename=\"{sweep.Links.Handle}-{kind.Name}.{format.Name}\"";
        await format.WriteAsync(kind.Read(source), http.Response.Body, query.Abandoned);
    }

    private async Task CheckAsync(HttpContext http)
    {
        var plan = launcher.Reader.Read(await SentSweep.ReadAsync(http.Request));
        await http.Response.SendAsync(PlanJson.Of(plan, "planned", journal.CountReusable(plan)));
    }

    private async Task LaunchAsync(HttpContext http)
    {
        var plan = launcher.Reader.Read(await SentSweep.ReadAsync(http.Request));
        BotLauncher.Check(plan);
        await launcher.StartAsync(plan);
        http.Response.StatusCode = StatusCodes.Status202Accepted;
        http.Response.Headers.Location = $"/api{new Links(plan.Outline).Home}";
        await SendProgressAsync(http, plan.Outline.Key);
    }

    private Task CancelAsync(HttpContext http)
    {
        var sweep = journal.Open(new Query(http.Request));
        launcher.Cancel(sweep);
        return SendProgressAsync(http, sweep.Outline.Key);
    }

    private async Task ResumeAsync(HttpContext http)
    {
        var sweep = journal.Open(new Query(http.Request));
        await launcher.ResumeAsync(sweep);
        await SendProgressAsync(http, sweep.Outline.Key);
    }

    private Task SendProgressAsync(HttpContext http, string key) =>
        http.Response.SendAsync(journal.Open(key).Progress().ToJson());
}
