using System.CommandLine;
using System.Text.Json.Nodes;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Reporting;
using DistSim.Reporting.Exports;
using DistSim.Testing;
using DistSim.Web;

namespace DistSim.Cli.Tests.Promises;

/// <summary>What scripts rely on. Commands read the stored journal, so no figure rests on today's training.</summary>
public sealed class InterfaceTests
{
    private static readonly Dictionary<string, string> Examples = new()
    {
        ["run"] = "run tiny.yaml",
        ["run-dry"] = "run tiny.yaml --dry-run",
        ["results-stopping"] = "results stopping",
        ["results-learning"] = "results kuhn",
        ["results-forfeits"] = "results forfeits",
        ["compare"] = "compare stopping",
        ["ratings"] = "ratings matrix",
        ["population"] = "population stopping --tournament 1",
        ["status"] = "status stopping",
        ["replay-forfeit"] = "replay forfeits --game 0",
        ["replay-kuhn"] = "replay kuhn --game 0",
        ["replay-machiavelli"] = "replay machiavelli --game 0 --seat 0",
        ["replay-colored-trails"] = "replay colored-trails --game 2",
        ["journal"] = "journal kuhn",
        ["journal-games"] = "journal forfeits --games",
        ["verify"] = "verify stopping",
        ["models"] = "models kuhn",
        ["check-bot"] = "check-bot --game morra --timeout 1m python3 bots/any_game.py",
        ["copy"] = "copy kuhn --to other.db",
        ["delete"] = "delete kuhn",
        ["cancel"] = "cancel half-played",
        ["reproduce-list"] = "reproduce",
        ["reproduce"] = "reproduce gal-pfeffer --scale 0.02",
        ["list"] = "list kuhn",
        ["solve"] = "solve kuhn --target 0.01",
        ["search"] = "search search/five-types.cgii.yaml --breakpoints",
        ["search-levels"] = "search search/bridge.cgii.yaml --levels 1",
        ["nid-solve"] = "nid solve nids/umbrella.nid.yaml --given Umbrella=take",
        ["nid-learn"] = "nid learn nids/umbrella-learn.nid.yaml nids/umbrella.csv --online",
    };

    public static TheoryData<string> ExampleNames => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(ExampleNames))]
    public void Json_IsAsInItsSnapshot(string name)
    {
        using var workspace = FormatOne.NewWorkspace();
        workspace.CopyTree("config", "");
        workspace.Write("tiny.yaml", "{game: {kind: roshambo, rounds: 5}, players: [rock, random], repetitions: 3}");

        string[] line = [.. Examples[name].Split(' '), "--json"];
        var output = name == "check-bot"
            ? workspace.Start(line).Succeeds().Output
            : workspace.Run(line).Succeeds().Output;

        var json = Examples[name].StartsWith("journal", StringComparison.Ordinal)
            ? new JsonArray([.. output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line))])
            : JsonNode.Parse(output)!;
        Snapshot.Match(name, json is JsonObject document ? Steady(document) : json);
    }

    [Fact]
    public void Examples_CoverEveryCommandWithJson() => Assert.All(
        CommandsUnder(Commands.Root(), "").Where(found => found.Command.Options.Any(flag => flag.Name == "--json")),
        found => Assert.Contains(
            Examples.Values, line => $"{line} ".StartsWith($"{found.Path} ", StringComparison.Ordinal)));

    [Fact]
    public void Flags_AreAsInTheirSnapshot()
    {
        var flags = new JsonObject();
        foreach (var (path, command) in CommandsUnder(Commands.Root(), ""))
        {
            var options = command.Options.SelectMany(option => option.Aliases.Prepend(option.Name));
            flags[path] = string.Join(' ', command.Arguments.Select(argument => argument.Name).Concat(options));
        }

        Snapshot.Match("flags", flags);
    }

    [Fact]
    public async Task Routes_AreAsInTheirSnapshots()
    {
        using var workspace = new Workspace();
        var journal = Database.At(workspace.PathTo("distsim.db"));
        var options = new ServerOptions(journal, TestNode.Options()) { Urls = "http://127.0.0.1:0" };
        await using var server = await Server.StartAsync(options);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        var text = await client.GetStringAsync(
            $"{server.Urls.First()}/api/openapi.json", TestContext.Current.CancellationToken);

        var (routes, operations) = (new JsonArray(), new JsonObject());
        foreach (var (path, methods) in JsonNode.Parse(text)!["paths"]!.AsObject())
        {
            foreach (var (method, operation) in methods!.AsObject())
            {
                var parameters = operation!["parameters"]?.AsArray().Select(parameter => parameter!["name"]) ?? [];
                routes.Add($"{method} {path}");
                operations[$"{operation["operationId"]}"] = string.Join(' ', [method, path, .. parameters]);
            }
        }

        Snapshot.Match("routes", routes);
        Snapshot.Match("operations", operations);
    }

    [Fact]
    public void ExportColumns_AreAsInTheirSnapshot()
    {
        using var workspace = FormatOne.NewWorkspace();
        var store = FormatOne.Open(workspace);
        var columns = new JsonObject();
        foreach (var sweep in ((string[])["kuhn", "stopping"]).Select(store.Find))
        {
            var plans = store.Plans(sweep, BuiltIn.Catalog);
            var source = new ExportSource(
                store, new SweepReport(store, sweep), (block, game) => GameStory.Tell(plans, block, game));
            foreach (var table in TableKind.All)
            {
                columns[$"{table.Name} of {sweep.Name}"] =
                    new JsonArray([.. table.Read(source).Columns.Select(column => $"{column.Name}: {column.Type}")]);
            }
        }

        Snapshot.Match("export-columns", columns);
    }

    private static IEnumerable<(string Path, Command Command)> CommandsUnder(Command parent, string prefix) =>
        parent.Subcommands.SelectMany(command =>
            CommandsUnder(command, $"{prefix}{command.Name} ").Prepend((prefix + command.Name, command)));

    /// <summary>Masks a time and a size on disk, and keeps one happening of each kind from a long game.</summary>
    private static JsonObject Steady(JsonObject document)
    {
        foreach (var key in ((string[])["seconds", "freed_bytes"]).Where(document.ContainsKey))
        {
            document[key] = $"any {document[key]?.GetValueKind()}";
        }

        var kinds = new HashSet<string>();
        (document["happenings"] as JsonArray)?.RemoveAll(happening =>
            (string?)happening!["data"]!["event"] is { } kind && !kinds.Add(kind));
        return document;
    }
}
