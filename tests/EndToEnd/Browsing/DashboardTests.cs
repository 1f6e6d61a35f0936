using System.Text.RegularExpressions;
using System.Xml.Linq;
using DistSim.Journal;
using DistSim.Testing;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DistSim.EndToEnd.Tests.Browsing;

/// <summary>The built program in a real browser, used as a person would use it.</summary>
public sealed class DashboardTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Script = "<script>alert(1)</script>";

    private const string Sweep =
        $$"""
        name: names
        game: {kind: dilemma, rounds: 10}
        players:
          - {name: "{{Script}}", strategy: defector}
          - {name: "=1+1", strategy: cooperator}
          - grudger
        generations: 2
        grid: {game.payoffs.temptation: [5, 6], game.payoffs.reward: [3, 4]}
        """;

    private readonly Workspace _workspace = new();
    private readonly List<string> _problems = [];

    public void Dispose()
    {
        _workspace.Dispose();
        Assert.Empty(_problems);
    }

    [Fact]
    public async Task AnEditedSweep_IsLaunched_Watched_AndFollowedDownToAReplay()
    {
        var page = await chromium.OpenAsync(new Dashboard(_workspace).Url, _problems);
        await page.GetByRole(AriaRole.Link, new() { Name = "Launch a ready example" }).ClickAsync();
        await Expect(page.Locator("#verdict")).ToHaveTextAsync("Ready: 2 tournaments, 7,200 games.");

        await page.Locator("#yaml").FillAsync(Sweep.Replace("grudger", "grudgr"));
        await Expect(page.Locator("#verdict")).ToContainTextAsync("Did you mean 'grudger'?");
        await Expect(page.Locator("#lines .wrong")).ToHaveTextAsync("6");

        await page.Locator("#yaml").FillAsync(Sweep);
        await Button(page, "Launch").ClickAsync();
        await Expect(page.Locator(".badge")).ToHaveTextAsync("finished");
        await Expect(page.Locator("tbody td:nth-child(2)")).ToHaveTextAsync([Script, "grudger", "=1+1"]);

        await page.GetByLabel("game.payoffs.temptation").SelectOptionAsync(new SelectOptionValue { Label = "6" });
        await Expect(page).ToHaveURLAsync(new Regex("tournament=2$"));

        // The heat map's first cell is the defector against the grudger, and the next is against the cooperator.
        await page.Locator("[data-row][tabindex='0']:visible").FocusAsync();
        await PressAsync(page, "ArrowRight", "Enter");
        await Expect(page.Locator(".card h2")).ToHaveTextAsync($"{Script} against =1+1");

        await page.Locator("tbody a").First.ClickAsync();
        await page.WaitForURLAsync(new Regex(@"/games/\d+$"));
        await PressAsync(page, "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
        await Expect(page.Locator(".log li").First).ToHaveTextAsync(
            $"Round 3: {Script} plays defect (18), =1+1 plays cooperate (0)");

        await Button(page, "Play").ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex("step=10$"));
        await page.ReloadAsync();
        await Expect(page.Locator(".rounds .total")).ToHaveTextAsync(["60", "0"]);
    }

    [Fact]
    public async Task AnotherProcesssSweep_IsWatchedLive_Cancelled_AndResumedHere()
    {
        var page = await chromium.OpenAsync(new Dashboard(_workspace, "--threads", "1").Url, _problems);
        var file = _workspace.Write("long.yaml", "{game: kuhn, players: [random], self-play: true, repetitions: 2e9}");
        var run = _workspace.Start("run", file, "--threads", "1");

        await Expect(page.Locator(".sweeps li")).ToContainTextAsync(new Regex("a second · .* left"));
        await Expect(page.Locator("main .notice")).ToContainTextAsync("Another process is writing");

        // Blocks are stored in any order, and the replay below needs the first.
        var sweeps = new SweepStore(Database.At(_workspace.PathTo("distsim.db")));
        Wait.Until(() => sweeps.BlockOf(sweeps.Find("long").Key, game: 0) is not null, _workspace.Logs);
        await Button(page, "Cancel").ClickAsync();
        Assert.Equal(1, run.ExitCode);

        await Button(page, "Resume").ClickAsync();
        await Expect(page.Locator(".badge")).ToHaveTextAsync("running");
        await Button(page, "Cancel").ClickAsync();
        await Expect(page.Locator(".badge")).ToHaveTextAsync("cancelled");

        // One seat's view turns the other's card face down.
        await page.GotoAsync($"{page.Url}sweeps/long/games/0?step=2");
        await Expect(page.Locator(".playing-card:not(.back)")).ToHaveCountAsync(2);
        await page.GetByLabel("Seen by").SelectOptionAsync("1");
        await Expect(page.Locator(".playing-card:not(.back)")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task EveryPage_FitsAPhoneInTheDark_BehindAToken_AndTheReportSavesItsCharts()
    {
        _workspace.Start("run", _workspace.Write("names.yaml", Sweep)).Succeeds();
        _workspace.Environment["DISTSIM_TOKEN"] = Guid.NewGuid().ToString();
        var site = new Dashboard(_workspace, "--urls", "http://0.0.0.0:0").Url;
        var phone = new BrowserNewPageOptions
        {
            ViewportSize = new() { Width = 360, Height = 740 },
            ColorScheme = ColorScheme.Dark,
        };
        var page = await chromium.OpenAsync(site, _problems, phone);
        await page.GetByLabel("Token").FillAsync(_workspace.Environment["DISTSIM_TOKEN"]);
        await Button(page, "Sign in").ClickAsync();
        await Expect(page.Locator("h1")).ToContainTextAsync("Sweeps");

        string[] views = ["", "ratings", "grid", "learning", "games", "games/0", "journal", "file", "export"];
        foreach (var path in views.Select(view => $"/sweeps/names/{view}").Concat(["/", "/launch", "/cluster", "/api"]))
        {
            Assert.True((await page.GotoAsync(site + path))!.Ok, path);
            Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), path);
            await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(15, 19, 26)");
        }

        _workspace.Start("report", "names", "--output", "names.html").Succeeds();
        var report = await chromium.OpenAsync(new Uri(_workspace.PathTo("names.html")).AbsoluteUri, _problems, phone);
        var saved = await report.RunAndWaitForDownloadAsync(() => Button(report, "Save Standings as SVG").ClickAsync());
        var chart = XElement.Load((await saved.PathAsync())!);

        Assert.Equal(("standings.svg", "svg"), (saved.SuggestedFilename, chart.Name.LocalName));
        Assert.Contains(Script, chart.Descendants().Select(shape => shape.Value));
    }

    private static ILocator Button(IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First;

    private static async Task PressAsync(IPage page, params string[] keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }
}
