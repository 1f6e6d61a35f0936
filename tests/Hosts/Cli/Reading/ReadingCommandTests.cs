using System.Text.Json.Nodes;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Reading;

/// <summary>A journal with two finished sweeps, which the tests only read.</summary>
public sealed class PlayedJournal : IDisposable
{
    public PlayedJournal()
    {
        const string Dilemma =
            """
            name: "it's [red]"
            game: {kind: dilemma, rounds: 3}
            players: [{name: no, strategy: tit-for-tat}, {name: "[bold]", strategy: defector}, alternator]
            repetitions: 2
            grid: {game.payoffs.temptation: [5, 4.5]}
            """;
        Results = Workspace.Run("run", Workspace.Write("a.yaml", Dilemma), "--json").Json();
        var poker = Workspace.Write("poker.yaml", "{game: kuhn, players: [equilibrium, random], notes: true}");
        Workspace.Run("run", poker).Succeeds();
    }

    public JsonNode Results { get; }

    internal Workspace Workspace { get; } = new();

    public void Dispose() => Workspace.Dispose();
}

public sealed class ReadingCommandTests(PlayedJournal journal) : IClassFixture<PlayedJournal>
{
    private const string Name = "it's [red]";

    [Fact]
    public void Results_RepeatsTheRunsDocument()
    {
        var results = Run("results", Name, "--json").Json();
        var tournament = results["tournaments"]![1]!;

        Assert.True(JsonNode.DeepEquals(journal.Results, results));
        Assert.Equal(
            ("finished", 12, 0), ((string?)results["state"], (int)results["games"]!, (int)results["resumed_games"]!));
        Assert.Equal("""{"game.payoffs.temptation":4.5}""", tournament["parameters"]!.ToJsonString());
        Assert.Equal(
            """{"player":"[bold]","games":4,"mean":8.25,"ci95":[8.25,8.25],"wins":4,"draws":0,"losses":0,"forfeits":"""
                + """{"crash":0,"timeout":0,"illegal":0}}""",
            tournament["standings"]![0]!.ToJsonString());
        Assert.Equal(6, tournament["pairs"]!.AsArray().Count);
    }

    [Fact]
    public void Results_PrintsNamesAsTheyWereTyped() =>
        Assert.Matches(@"1  \[bold\] +9\.00 +0\.00", Run("results", Name, "--tournament", "0").Succeeds().Output);

    [Fact]
    public void GridValues_ArePrintedAsTheyWereTyped()
    {
        const string Sweep =
            "{game: dilemma, players: [{name: é, strategy: random}], grid: {pairings: [[[é, é]]]}}";
        using var workspace = new Workspace();

        Assert.Contains("""pairings = [["é","é"]]""", workspace.Run("run", workspace.Write("s.yaml", Sweep)).Output);
    }

    [Fact]
    public void Replay_GivesTheMovesOfTheGameWithThatNumber()
    {
        var game = Run("replay", Name, "--game", "8", "--json").Json();

        Assert.Equal("""["no","alternator"]""", game["players"]!.ToJsonString());
        Assert.Equal("[7.5,7.5]", game["scores"]!.ToJsonString());
        Assert.Equal(
            """[["cooperate","cooperate"],["cooperate","defect"],["defect","cooperate"]]""",
            game["moves"]!.ToJsonString());
        Assert.Equal(2, Run("replay", Name, "--game", "12").ExitCode);
    }

    [Fact]
    public void Replay_ForOneSeat_LeavesOutWhatOnlyTheOtherKnows()
    {
        var all = Run("replay", "poker", "--game", "0", "--json").Json();
        var second = Run("replay", "poker", "--game", "0", "--seat", "1", "--json").Json();

        Assert.Contains("\"seen_by\":[0]", all["happenings"]!.ToJsonString());
        Assert.DoesNotContain("\"seen_by\":[0]", second["happenings"]!.ToJsonString());
        Assert.Contains("\"seat\":0", all["notes"]!.ToJsonString());
        Assert.DoesNotContain("\"seat\":0", second["notes"]!.ToJsonString());
    }

    [Fact]
    public void Journal_FiltersByTournamentPlayerAndType()
    {
        Assert.Equal(
            ["SweepDefined", "SweepFinished"],
            Types() is [var first, .., var last] ? [first, last] : new List<string>());
        Assert.Equal(
            ["GenerationPlanned", "BlocksCut", "BlockPlayed", "GenerationFinished"], Types("--tournament", "1"));
        Assert.Equal(Enumerable.Repeat("GamePlayed", 8), Types("--player", "no", "--type", "game-played"));
        Assert.Contains("Did you mean 'BlockPlayed'?", Failure("journal", Name, "--type", "BlokPlayed"));

        List<string> Types(params string[] filter) =>
        [
            .. Run(["journal", Name, "--json", .. filter]).Succeeds().Output
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => (string)JsonNode.Parse(line)!["type"]!),
        ];
    }

    [Fact]
    public void UnknownSweep_GetsTheNearestName() =>
        Assert.Contains("Did you mean 'poker'?", Failure("verify", "pokr"));

    [Fact]
    public void List_ShowsParametersWithTheirDefaults()
    {
        Assert.Matches(@"rounds: .*default 200", Run("list", "dilemma").Succeeds().Output);
        Assert.Contains("\"name\":\"iocaine\"", Run("list", "--json").Json().ToJsonString());
    }

    private Outcome Run(params string[] arguments) => journal.Workspace.Run(arguments);

    private string Failure(params string[] arguments)
    {
        var program = Run(arguments);
        Assert.Equal(2, program.ExitCode);
        return program.Errors;
    }
}
