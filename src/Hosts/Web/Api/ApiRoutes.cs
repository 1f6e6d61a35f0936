using System.Text.Json.Nodes;
using DistSim.Outside;
using DistSim.Reporting.Exports;
using DistSim.Reporting.Replies;
using DistSim.Web.Launching;
using DistSim.Web.Markup;
using DistSim.Web.Reading;
using Microsoft.AspNetCore.Http;
using static DistSim.Web.Api.ApiParameter;

namespace DistSim.Web.Api;

/// <summary>The HTTP API.</summary>
internal sealed class ApiRoutes(JournalView journal, Launcher launcher)
{
    private const string NextPage = "The `next` of the page before.";

    public IReadOnlyList<Operation> Operations() =>
    [
        new Operation("listSweeps", "GET", "/api/sweeps", "The sweeps with their progress, the newest first.")
            .Answers(Sweeps),
        new Operation(
            "launchSweep",
            "POST",
            "/api/sweeps",
            "Launches a sweep, or resumes it if the journal has it. It does not wait for the games. The header " +
            "Location is the sweep's address.")
        {
            TakesSweep = true,
            Status = StatusCodes.Status202Accepted,
        }.Awaits(LaunchAsync),
        new Operation("checkSweep", "POST", "/api/plans", "Checks a sweep and gives its size. It writes nothing.")
        {
            TakesSweep = true,
        }.Awaits(CheckAsync),
        OfSweep("getSweep", "GET", "", "One sweep's state, rate and time left.")
            .Answers(query => journal.Open(query).Progress().ToReply()),
        OfSweep("cancelSweep", "POST", "/cancel", "Stops a sweep, whichever process plays it. Its games stay.")
            .Answers(Cancel),
        OfSweep("resumeSweep", "POST", "/resume", "Goes on with a sweep that has stopped.").Awaits(ResumeAsync),
        OfSweep("getSource", "GET", "/source", "The file that the sweep was made from.").Answers(Source),
        OfSweep(
            "getResults", "GET", "/results", "Standings, pairs and metrics, of all tournaments or of one.", Tournament)
            .Answers(Results),
        OfSweep(
            "exportTable",
            "GET",
            "/export",
            "A table of games, moves or results, streamed as a file.",
            Tournament,
            Text("table", "By default games.", TableKind.All.Select(kind => kind.Name)),
            Text("format", "By default csv.", FileFormat.All.Select(format => format.Name)),
            Flag("sweep_column", "Whether each row begins with the sweep's id."))
            .Writes(typeof(string), ExportAsync) with
        {
            MediaTypes = [.. FileFormat.All.Select(format => format.MediaType.Split(';')[0])],
        },
        OfSweep(
            "getRatings",
            "GET",
            "/ratings",
            "Elo, Nash averaging and alpha-rank in one tournament, by default the first.",
            Tournament).Answers(Ratings),
        OfSweep(
            "listGames",
            "GET",
            "/games",
            "Fifty games of one tournament, by default the first, in plan order.",
            Tournament,
            Player,
            Text("opponent", "Another player at the table."),
            Whole("generation", "From 1. By default the last."),
            Whole("from", NextPage)).Answers(Games),
        OfSweep(
            "getReplay",
            "GET",
            "/games/{game}",
            "One game, move by move.",
            Whole("game", "Its number from 0."),
            Whole("seat", "Only what this seat saw.")).Answers(Replay),
        OfSweep(
            "listEvents",
            "GET",
            "/events",
            "Fifty of the journal's events, decoded.",
            Tournament,
            Player,
            Text("type", "Such as BlockPlayed."),
            Text("order", "Which come first.", EventList.Orders),
            Whole("after", NextPage)).Answers(Events),
        new Operation(
            "getCluster", "GET", "/api/cluster", "The nodes, their shards, and the rate at which games were stored.")
            .Answers(_ => launcher.Cluster().ToReply()),
        new Operation("listExamples", "GET", "/api/examples", "The ready sweeps.").Answers(Examples),
        new Operation("getDescription", "GET", "/api/openapi.json", "This description.")
            .Writes(typeof(JsonObject), ApiDescription.SendAsync),
    ];

    private static Operation OfSweep(
        string id, string method, string path, string summary, params IEnumerable<ApiParameter> parameters) =>
        new(id, method, "/api/sweeps/{sweep}" + path, summary, [Sweep, .. parameters]);

    private static ExamplesReply Examples(Query _) =>
        new(Example.All.Select(example => new ExampleReply(example.Name, example.Summary, example.Yaml)));

    private SweepsReply Sweeps(Query _)
    {
        var (sweeps, damage) = journal.List();
        return new SweepsReply(sweeps.Select(sweep => sweep.ToReply()), damage);
    }

    private SourceReply Source(Query query)
    {
        var source = journal.Sweeps.Source(journal.Open(query).Outline);
        return new SourceReply(source.File.Path, source.File.Text, source.Seed);
    }

    private ResultsReply Results(Query query)
    {
        var sweep = journal.Open(query);
        return ResultsReply.Of(sweep.Report, sweep.ChosenTournament(query));
    }

    private RatingsReply Ratings(Query query)
    {
        var sweep = journal.Open(query);
        return RatingsReply.Of(sweep.Report.Ratings(sweep.Report.Tournament(sweep.ChosenTournament(query) ?? 0)));
    }

    private EventsReply Events(Query query)
    {
        var list = new EventList(journal.Open(query), query);
        return new EventsReply(list.Events.Select(EventReply.Of), list.Next);
    }

    private GamesReply Games(Query query)
    {
        var list = new GameList(journal.Open(query), query);
        return new GamesReply(list.Games.Select(GameReply.Of), list.Next);
    }

    private ReplayReply Replay(Query query)
    {
        var sweep = journal.Open(query);
        var story = sweep.Story(query);
        return ReplayReply.Of(story, query.Index("seat", story.Game.Players.Count), sweep.Outline.Id);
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
            NamesSweep = query.Flag("sweep_column"),
        };
        http.Response.ContentType = format.MediaType;
        http.Response.Headers.ContentDisposition =
            $"attachment; filename=\"{sweep.Links.Handle}-{kind.Name}.{format.Name}\"";
        await format.WriteAsync(kind.Read(source), http.Response.Body, query.Abandoned);
    }

    private async Task<PlanReply> CheckAsync(HttpContext http)
    {
        var plan = launcher.Reader.Read(await SentSweep.ReadAsync(http.Request));
        return PlanReply.Of(plan, "planned", journal.CountReusable(plan));
    }

    private async Task<ProgressReply> LaunchAsync(HttpContext http)
    {
        var plan = launcher.Reader.Read(await SentSweep.ReadAsync(http.Request));
        BotLauncher.Check(plan);
        await launcher.StartAsync(plan);
        http.Response.Headers.Location = $"/api{new Links(plan.Outline).Home}";
        return ProgressOf(plan.Outline.Key);
    }

    private ProgressReply Cancel(Query query)
    {
        var sweep = journal.Open(query);
        launcher.Cancel(sweep);
        return ProgressOf(sweep.Outline.Key);
    }

    private async Task<ProgressReply> ResumeAsync(HttpContext http)
    {
        var sweep = journal.Open(new Query(http.Request));
        await launcher.ResumeAsync(sweep);
        return ProgressOf(sweep.Outline.Key);
    }

    private ProgressReply ProgressOf(string key) => journal.Open(key).Progress().ToReply();
}
