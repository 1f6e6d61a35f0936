using System.Net;
using System.Text;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Outside;
using DistSim.Web.Launching;

namespace DistSim.Web.Tests.Launching;

public sealed class SentSweepTests : IAsyncDisposable
{
    private const string Pennies = """NFG 1 R "" { "a" "b" } { 2 2 } 1 -1 -1 1 -1 1 1 -1""";
    private const string Bot = "game: dilemma\nplayers:\n  - defector\n  - {name: mine, command: [python3, -c, pass]}";

    private readonly TestServer _site = new();

    public ValueTask DisposeAsync() => _site.DisposeAsync();

    [Fact]
    public async Task Check_AMistake_GivesItsLineAndTheNearestName()
    {
        await _site.StartAsync();

        var answer = _site.Post("/api/sweeps", "game: dilemma\nplayers:\n  - defector\n  - grudgr\n");

        Assert.Equal(HttpStatusCode.BadRequest, answer.Status);
        Assert.Equal((4, 5), ((int)answer.Json["line"]!, (int)answer.Json["column"]!));
        Assert.Contains("Did you mean 'grudger'", (string?)answer.Json["detail"]);
        Assert.Empty(Directory.GetFiles(_site.Folder));
    }

    [Fact]
    public async Task Check_GivesOneIdHoweverTheSweepIsSent()
    {
        await _site.StartAsync();
        var yaml = Example.Named("quickstart").File.Text;
        object[] bodies =
        [
            yaml,
            new { yaml },
            new { example = "quickstart" },
            new ByteArrayContent([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(yaml)]),
        ];

        Assert.Single(bodies.Select(body => (string?)_site.Post("/api/plans", body).Ok().Json["sweep"]).Distinct());
        Assert.Contains("$.yamel", (string?)_site.Post("/api/plans", new { yamel = yaml }).Json["detail"]);
        Assert.Equal(HttpStatusCode.BadRequest, _site.Post("/api/plans", new { files = (string?)null }).Status);
    }

    [Fact]
    public async Task Check_AnExample_FindsTheReadyFilesThatItNames()
    {
        await _site.StartAsync();

        Assert.Contains("../../search/", Example.Named("papers/li-risk").Yaml);
        Assert.Equal(HttpStatusCode.OK, _site.Post("/api/plans", new { example = "papers/li-risk" }).Status);
    }

    [Fact]
    public async Task Files_AreOnlyThoseAttached_ByDefault()
    {
        await _site.StartAsync();
        var path = Write("pennies.nfg");

        var present = _site.Post("/api/plans", PlayOn(path));
        var absent = _site.Post("/api/plans", PlayOn(path + "x"));
        var files = new Dictionary<string, string> { ["pennies.nfg"] = Pennies };
        var attached = _site.Post("/api/plans", new { yaml = PlayOn("games/pennies.nfg"), files });

        Assert.Contains("may not read the server's files", (string?)present.Json["detail"]);
        Assert.Equal(present.Text, absent.Text.Replace("nfgx", "nfg"));
        Assert.Equal(HttpStatusCode.OK, attached.Status);
    }

    [Fact]
    public async Task Files_OfASharedFolder_AreReadAndNoOthers()
    {
        var (inside, outside) = (Write("shared/games/in.nfg"), Write("shared-not/out.nfg"));
        var shared = Path.Combine(_site.Folder, "shared");
        File.CreateSymbolicLink(Path.Combine(shared, "link.nfg"), outside);
        Directory.CreateSymbolicLink(Path.Combine(shared, "linked"), Path.GetDirectoryName(outside)!);
        await _site.StartAsync(_site.Options with { Files = new SharedFolder(shared, File.ReadAllText) });

        Assert.Equal(HttpStatusCode.OK, _site.Post("/api/plans", PlayOn("games/in.nfg")).Status);
        Assert.All(
            [inside, outside, "../shared-not/out.nfg", "games/../../shared-not/out.nfg", "link.nfg", "linked/out.nfg"],
            path => Assert.Contains("not within", (string?)_site.Post("/api/plans", PlayOn(path)).Json["detail"]));
    }

    [Fact]
    public async Task CommandsAndPlugins_NeedTheOperatorsLeave()
    {
        await _site.StartAsync();
        var command = _site.Post("/api/sweeps", Bot);
        var plugin = _site.Post("/api/sweeps", "{plugins: [mine.dll], game: dilemma, players: [defector, grudger]}");

        await _site.StartAsync(_site.Options with { Node = _site.Options.Node with { AllowsCommands = true } });

        Assert.Equal((HttpStatusCode.BadRequest, 4), (command.Status, (int)command.Json["line"]!));
        Assert.Contains("may not run commands", (string?)command.Json["detail"]);
        Assert.Contains("may not load plug-ins", (string?)plugin.Json["detail"]);
        Assert.Equal(HttpStatusCode.OK, _site.Post("/api/plans", Bot).Status);
    }

    [Fact]
    public async Task Commands_OfAStoredSweep_AreNeitherResumedNorCopied()
    {
        var source = new SweepSource(new TextFile("bot.yaml", Bot), FileSet.Empty)
        {
            Code = CodeFolder.Open(_site.Folder),
        };
        using (_site.Journal.OpenToWrite())
        {
            new SweepOrders(new SweepStore(_site.Journal)).Start(SweepPlan.Read(source, BuiltIn.Catalog));
        }

        await _site.StartAsync();

        Assert.Equal(HttpStatusCode.Forbidden, _site.Post("/api/sweeps/bot/resume").Status);
        Assert.Contains("may not run commands", _site.Post("/api/sweeps", new { from = "bot" }).Text);
        Assert.Equal("interrupted", _site.State("bot"));
    }

    private static string PlayOn(string file) =>
        $"{{game: {{kind: tree, file: '{file}'}}, players: [random], self-play: true}}";

    private string Write(string name)
    {
        var path = Path.Combine(_site.Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, Pennies);
        return path;
    }
}
