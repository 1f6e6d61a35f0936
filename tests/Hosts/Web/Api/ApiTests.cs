using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;

namespace DistSim.Web.Tests.Api;

public sealed class ApiTests(PlayedJournal journal)
{
    /// <summary>The one operation that answers with no JSON document.</summary>
    private const string Export = "/api/sweeps/{sweep}/export";

    private readonly TestServer _site = journal.Site;
    private readonly string _sweep = $"/api/sweeps/{journal.Hostile}";

    private JsonNode Description => field ??= _site.Get("/api/openapi.json").Ok().Json;

    [Fact]
    public void Description_IsValidOpenApi_AndListsExactlyTheRoutes()
    {
        var read = OpenApiDocument.Parse(_site.Get("/api/openapi.json").Ok().Text, "json");
        var described = read.Document!.Paths.SelectMany(
            path => path.Value.Operations!.Keys, (path, method) => $"{method} {path.Key}");
        var mapped =
            from route in _site.Server.Routes
            where route.RoutePattern.RawText!.StartsWith("/api/", StringComparison.Ordinal)
            from method in route.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods
            select $"{method} {route.RoutePattern.RawText}";

        Assert.Empty(read.Diagnostic!.Errors);
        Assert.Equal(mapped.Order(), described.Order());
    }

    [Fact]
    public void EveryOperation_AnswersAsItsSchemaSays()
    {
        foreach (var (template, methods) in Description["paths"]!.AsObject().Where(path => path.Key != Export))
        {
            foreach (var (method, _) in methods!.AsObject())
            {
                var path = template.Replace("{sweep}", journal.Hostile).Replace("{game}", "7");
                var answer = method == "get" ? _site.Get(path) : _site.Post(path, PlayedJournal.Grid);

                Assert.True(Fits(answer.Ok().Text, method, template, $"{(int)answer.Status}"), answer.Text);
            }
        }
    }

    /// <summary>Between them these have metrics, happenings, notes, and figures that are undefined.</summary>
    [Theory]
    [InlineData("beliefs", "/results")]
    [InlineData("beliefs", "/ratings")]
    [InlineData("beliefs", "/games/{game}")]
    [InlineData("beliefs", "/events")]
    [InlineData("poker", "/ratings")]
    [InlineData("cities", "/games/{game}")]
    public void Replies_OfOtherGames_FitTheirSchemas(string sweep, string view)
    {
        var answer = _site.Get($"/api/sweeps/{sweep}{view.Replace("{game}", "0")}").Ok();

        Assert.True(Fits(answer.Text, "get", "/api/sweeps/{sweep}" + view, "200"), answer.Text);
    }

    [Fact]
    public void Schemas_RefuseAMissingField_AWrongType_AndAnUnknownState()
    {
        const string Results = "/api/sweeps/{sweep}/results";
        var text = _site.Get($"{_sweep}/results").Ok().Text;

        Assert.True(Fits(text, "get", Results, "200"));
        Assert.False(Fits(text.Replace("\"reused_games\"", "\"other\""), "get", Results, "200"));
        Assert.False(Fits(text.Replace("\"draws\":0", "\"draws\":\"0\""), "get", Results, "200"));
        Assert.False(Fits(text.Replace("\"digest\"", "\"digest\":null,\"was\""), "get", Results, "200"));
        Assert.False(Fits(text.Replace(":\"finished\"", ":\"done\""), "get", Results, "200"));
    }

    [Fact]
    public async Task ReusedGames_AreInThePlan_TheResults_AndTheSweepsPage()
    {
        const string Grown = "{game: dilemma, players: [grudger, random], repetitions: 30}";
        await using var site = await new TestServer().StartAsync();
        var first = site.Launch(Grown.Replace("30", "17"));
        site.WaitUntilIdle();

        var plan = site.Post("/api/plans", Grown).Ok().Json;
        var second = site.Launch(Grown);
        site.WaitUntilIdle();

        Assert.Equal(17, (int)plan["reused_games"]!);
        Assert.Equal(17, (int)site.Get($"/api/sweeps/{second}/results").Json["reused_games"]!);
        Assert.Contains("<dt>Reused</dt><dd>17</dd>", site.Get($"/sweeps/{second}").Ok().Text);
        Assert.DoesNotContain("Reused", site.Get($"/sweeps/{first}").Ok().Text);
    }

    [Fact]
    public void Results_AreWhatThePayoffsGive()
    {
        var tournament = _site.Get($"{_sweep}/results?tournament=3").Json["tournaments"]!.AsArray().Single()!;

        // In 20 rounds the defector takes 100 and 5 + 19, tit for tat 60 and 19, and the cooperator 60 and 0.
        Assert.Equal(
            [(PlayedJournal.Script, 62), ("tit-for-tat", 39.5), ("=1+1", 30)],
            tournament["standings"]!.AsArray().Select(row => ((string)row!["player"]!, (double)row["mean"]!)));
    }

    [Fact]
    public void Export_IsADownload_ThatTheSweepsPageLinksTo()
    {
        var standings = _site.Get($"{_sweep}/export?table=standings&tournament=3").Ok();
        var moves = _site.Get("/api/sweeps/poker/export?table=moves&format=parquet").Ok();

        Assert.Contains("-standings.csv", standings.Message.Content.Headers.ContentDisposition?.FileName);
        Assert.Contains("\n3,20,5,1,3,'=1+1,120,30,", standings.Text);
        Assert.Matches("^sweep,tournament,.*\nmany-", _site.Get("/api/sweeps/many/export?sweep_column=true").Ok().Text);
        Assert.Matches("(?s)^PAR1.*PAR1$", moves.Text);
        Assert.Contains("/export?table=moves&amp;format=parquet", _site.Get("/sweeps/poker/export").Ok().Text);
    }

    [Fact]
    public void Games_ArePagedWithoutGapOrRepeat()
    {
        var games = Pages($"{_sweep}/games?tournament=3&player=%3D1%2B1", "games", "from");

        Assert.Equal(120, games.Select(game => (long)game["game"]!).Distinct().Count());
        Assert.Equal(120, games.Count);
        Assert.Equal(30, games.Average(game => (double)game["scores"]![Seat(game)]!));

        static int Seat(JsonNode game) => game["players"]!.AsArray().GetValues<string>().ToList().IndexOf("=1+1");
    }

    [Fact]
    public void Events_ArePagedEitherWay_AndFiltered()
    {
        var first = Pages("/api/sweeps/many/events?order=oldest", "events", "after");
        var newest = Pages("/api/sweeps/many/events?order=newest", "events", "after");
        var blocks = Pages($"{_sweep}/events?type=BlockPlayed&tournament=2", "events", "after");
        var withPlayer =
            Pages($"{_sweep}/events?player={Uri.EscapeDataString(PlayedJournal.Script)}", "events", "after");

        Assert.Equal(30, first.Count(line => (string?)line["type"] == "GenerationFinished"));
        Assert.Equal(first.Select(line => $"{line}"), newest.Select(line => $"{line}").Reverse());
        Assert.Equal(180, blocks.Sum(block => (long)block["games"]!));
        Assert.Equal(
            ["GenerationPlanned", "BlockPlayed", "GenerationFinished"],
            withPlayer.Select(line => $"{line["type"]}").Distinct());
    }

    [Fact]
    public void PlansAndCuts_ReadAsWordsOnTheJournalsPage()
    {
        var page = WebUtility.HtmlDecode(_site.Get("/sweeps/cities/journal").Ok().Text);

        Assert.Matches("<b>GenerationPlanned</b><span>.* repetitions 3 · .* players citadels-bot, ", page);
        Assert.Matches(@"<b>BlocksCut</b><span>tournament 0 · blocks \d+ · games \d+ · first games 0", page);
    }

    [Fact]
    public void Replay_FromASeat_LeavesOutTheOthersCard()
    {
        Assert.Equal([0, 1], Dealt(""));
        Assert.Equal([1], Dealt("?seat=1"));

        IEnumerable<int> Dealt(string query) =>
            from happening in _site.Get($"/api/sweeps/poker/games/0{query}").Json["happenings"]!.AsArray()
            where happening["data"]!["hand"] is not null
            select (int)happening["data"]!["seat"]!;
    }

    [Theory]
    [InlineData("/api/sweeps/pokker", HttpStatusCode.NotFound, "Did you mean 'poker'")]
    [InlineData("/api/sweeps/poker/games/30", HttpStatusCode.BadRequest, "from 0 to 29")]
    [InlineData("/api/sweeps/poker/games/0?seat=2", HttpStatusCode.BadRequest, "from 0 to 1")]
    [InlineData("/api/sweeps/poker/results?tournament=x", HttpStatusCode.BadRequest, "whole number")]
    [InlineData("/api/sweeps/poker/games?player=randum", HttpStatusCode.BadRequest, "Did you mean 'random'")]
    [InlineData("/api/sweeps/poker/events?type=BlockPlaid", HttpStatusCode.BadRequest, "Did you mean 'BlockPlayed'")]
    [InlineData("/api/sweeps/poker/export?table=movs", HttpStatusCode.BadRequest, "Did you mean 'moves'")]
    [InlineData("/api/sweeps/poker/export?sweep_column=please", HttpStatusCode.BadRequest, "true or false")]
    [InlineData("/api/sweeps/poker/cancel", HttpStatusCode.MethodNotAllowed, "nothing answers GET")]
    [InlineData("/api/nothing", HttpStatusCode.NotFound, "nothing answers GET")]
    public void BadRequest_GetsItsCause(string path, HttpStatusCode status, string cause)
    {
        var answer = _site.Get(path);

        Assert.Equal(status, answer.Status);
        Assert.Contains(cause, (string?)answer.Json["detail"]);
        Assert.True(Fits(answer.Text, "get", "/api/sweeps", "default"), answer.Text);
    }

    [Fact]
    public async Task Replay_OfAGameThatEarlyStoppingSaved_SaysSo()
    {
        await using var site = await new TestServer().StartAsync();
        var sweep = site.Launch("{game: dilemma, players: [defector, random], repetitions: 1e4, stop: {margin: 9}}");
        site.WaitUntilIdle();

        var answer = site.Get($"/api/sweeps/{sweep}/games/9999");

        Assert.Equal(HttpStatusCode.NotFound, answer.Status);
        Assert.Contains("stopped early", (string?)answer.Json["detail"]);
    }

    private bool Fits(string reply, string method, string path, string status)
    {
        var content = Description["paths"]![path]![method]!["responses"]![status]!["content"]!;
        var schema = content.AsObject().Single().Value!["schema"]!.DeepClone();
        schema["$defs"] = Description["components"]!["schemas"]!.DeepClone();
        var check = JsonSchema.FromText(schema.ToJsonString().Replace("#/components/schemas/", "#/$defs/"));
        return check.Evaluate(JsonElement.Parse(reply)).IsValid;
    }

    private List<JsonNode> Pages(string path, string list, string cursor)
    {
        var items = new List<JsonNode>();
        for (var place = ""; place is not null;)
        {
            var page = _site.Get($"{path}&{cursor}={place}").Ok().Json;
            items.AddRange(page[list]!.AsArray()!);
            place = page["next"]?.ToString();
        }

        return items;
    }
}
