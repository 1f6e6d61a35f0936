using System.Text.Json.Nodes;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Playing;

public sealed class PlayCommandTests : IDisposable
{
    private const string ThreeRounds = "{kind: dilemma, rounds: 3}";

    private static readonly string AlwaysTheFirst = string.Concat(Enumerable.Repeat("1\n", 3000));

    private readonly Workspace _workspace = new();

    public static TheoryData<string> Games =>
    [
        .. BuiltIn.Catalog.Games.Select(game => game.Name switch
        {
            "tree" => "{kind: tree, file: game.nfg}",
            "cgii" => "{kind: cgii, file: five-types.cgii.yaml}",
            var name => name,
        }),
    ];

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [MemberData(nameof(Games))]
    public void Person_IsToldWhatTheirSeatSaw_AndTheGameVerifies(string game)
    {
        _workspace.Copy("config/search");
        _workspace.Write("game.nfg", """NFG 1 R "" { "a" "b" } { 2 2 } 1 -1 -1 1 -1 1 1 -1""");

        var played = Play(AlwaysTheFirst, "--game", game, "--seat", "1", "--seed", "3").Succeeds();

        var dialogue = (string[])["| ", "Your move:"];
        var seen = _workspace.Run("replay", "play", "--game", "0", "--seat", "1").Succeeds().Output.Split('\n')[2..];
        Assert.Equal(Story(seen), Story(played.Output.Split('\n')[3..^2]));
        Assert.Equal("human", (string?)Replay()["players"]![1]);
        Assert.Equal(1, _workspace.StoredGames());
        _workspace.Run("verify", "play").Succeeds();

        IEnumerable<string> Story(string[] lines) => lines
            .Where(line => line != "" && !dialogue.Any(start => line.StartsWith(start, StringComparison.Ordinal)));
    }

    [Fact]
    public void WrongEntries_AreExplained_AndCostNothing()
    {
        var played = Play("defekt\n\n3\n DEFECT \nc\n2\n", "--game", ThreeRounds, "tit-for-tat").Succeeds();

        Assert.Contains(
            "'defekt' is no move here. Type 'cooperate' or 'defect', or a number from 1 to 2.", played.Output);
        Assert.Contains("'3' is no move here.", played.Output);
        Assert.Equal(
            """[["defect","cooperate"],["cooperate","defect"],["defect","cooperate"]]""",
            Replay()["moves"]!.ToJsonString());
        Assert.Contains("Scores: human 10, tit-for-tat 5", played.Output);
    }

    [Fact]
    public void MoveThatIsReadButNotLegal_IsRefused_WithTheReason()
    {
        var played = Play($"send nothing\n{AlwaysTheFirst}", "--game", "colored-trails", "--seed", "1").Succeeds();

        Assert.Contains("You cannot play 'send nothing' now: this is the ", played.Output);
        Assert.Empty(Replay()["forfeits"]!.AsArray());
    }

    [Fact]
    public void InputThatEndsEarly_StoresNothing()
    {
        var played = Play("1\n1\n", "--game", ThreeRounds);

        Assert.Equal(2, played.ExitCode);
        Assert.Contains("nothing was stored", played.Errors);
        Assert.Empty(Journal().Definitions());
    }

    [Fact]
    public void SignalAtThePrompt_StoresNothing()
    {
        string[] typingOneMove = ["sh", "-c", """mkfifo keys; exec <>keys; echo 1 >keys; exec "$@" """, "sh"];
        var playing = _workspace.StartUnder(typingOneMove, "play");
        Wait.Until(() => playing.Output.Contains("Round 1"), () => $"the first round.\n{playing.Errors}");

        playing.Signal("TERM");

        Assert.Equal(130, playing.ExitCode);
        Assert.Empty(Journal().Definitions());
    }

    [Fact]
    public void PlayingTwice_MakesTwoGames_WhichNoSweepCanPlayOrReuse()
    {
        Play("1\n1\n1\n", "--game", ThreeRounds, "--seed", "0", "grudger").Succeeds();
        Play("2\n2\n2\n", "--game", ThreeRounds, "--seed", "0", "grudger").Succeeds();
        var stored = _workspace.Write("stored.yaml", Journal().Source(Journal().Find("play")).File.Text);
        var alike = _workspace.Write(
            "alike.yaml", $"{{game: {ThreeRounds}, players: [{{name: human, strategy: defector}}, grudger]}}");

        Assert.Equal(2, _workspace.StoredGames());
        Assert.Contains("cannot seat a person", _workspace.Run("run", stored, "--retry-forfeits").Errors);
        Assert.Equal(0, (int)_workspace.Run("run", alike, "--dry-run", "--json").Json()["reused_games"]!);
        Assert.Empty(Journal().Ordered());
    }

    [Fact]
    public void StoredGame_IsReadLikeAnyOther()
    {
        Play(AlwaysTheFirst, "--game", "kuhn", "--name", "Zoë: 1").Succeeds();

        Assert.Equal("finished", (string?)_workspace.Run("results", "play", "--json").Json()["state"]);
        _workspace.Run("export", "play", "--output", "games.csv").Succeeds();
        _workspace.Run("report", "play", "--output", "play.html").Succeeds();
        _workspace.Run("journal", "play", "--player", "Zoë: 1").Succeeds();
        _workspace.Run("copy", "play", "--to", "other.db").Succeeds();
        Assert.Contains("Zoë: 1", File.ReadAllText(_workspace.PathTo("games.csv")));
    }

    [Fact]
    public void BotThatFails_ForfeitsAtOnce_AndThePersonIsNotAskedAgain()
    {
        _workspace.WriteBot("bot.py", "if batch == 1: sys.exit(3)");
        string[] typing = ["sh", "-c", """yes 1 | "$@" """, "sh"];

        var played = _workspace.StartUnder(typing, "play", "--bot", "python3", "bot.py").Succeeds();

        Assert.Equal(2, played.Output.Split("Your move:").Length - 1);
        Assert.Contains("bot forfeits (crash): it exited with code 3", played.Output);
        Assert.Single(_workspace.BotProcesses());
        _workspace.Run("verify", "play").Succeeds();
    }

    [Fact]
    public void PlayerOfASweepFile_HasItsGridPoint_AndItsNewestModel()
    {
        var file = _workspace.Write(
            "study/s.yaml",
            """
            game: {kind: roshambo, rounds: 9}
            players: [rock, random]
            grid: {game.rounds: [1, 2]}
            """);
        var learning = _workspace.Write(
            "study/k.yaml",
            """
            game: kuhn
            players: [{name: pupil, strategy: model, model: regret}, random]
            learners: [regret]
            generations: 2
            """);

        Play("r\ns\n", "--from", file, "--tournament", "1", "rock").Succeeds();
        Assert.Equal("""[["rock","rock"],["scissors","rock"]]""", Replay()["moves"]!.ToJsonString());

        Assert.Contains("Train it first", Play(AlwaysTheFirst, "--from", learning, "pupil").Errors);
        _workspace.Run("run", learning).Succeeds();
        Play(AlwaysTheFirst, "--from", learning, "pupil").Succeeds();
        Assert.Equal(
            Journal().Models(Journal().Find("k").Key).Single(model => model.Version == 2).Model,
            Journal().Source(Journal().Find("play")).Files.TryRead("regret.learned.json"));
    }

    [Fact]
    public void PluginsGame_IsPlayedByItsNames_WhereTheyAreNumbers()
    {
        var plugin = _workspace.AddPlugin();

        var played = Play($"4\n{AlwaysTheFirst}", "--plugin", plugin, "--game", "nim", "perfect").Succeeds();

        Assert.Contains("'4' is no move here.", played.Output);
        Assert.DoesNotContain("1) ", played.Output);
        _workspace.Run("verify", "play", "--plugin", plugin).Succeeds();
    }

    [Theory]
    [InlineData("--seat 2", "the seats 0 to 1, and no seat 2")]
    [InlineData("grudgr", "Did you mean 'grudger'?")]
    [InlineData("grudger random", "too few for you and 2 others")]
    [InlineData("grudger --name grudger", "Choose another --name")]
    [InlineData("--game chess", "unknown game 'chess'")]
    [InlineData("--bot", "--bot needs a command")]
    [InlineData("--tournament 1", "needs --from")]
    public void BadCommandLine_IsRefusedBeforePlay(string line, string cause)
    {
        var played = Play("", line.Split(' '));

        Assert.Equal(2, played.ExitCode);
        Assert.Contains(cause, played.Errors);
        Assert.False(File.Exists(_workspace.PathTo("distsim.db")));
    }

    private Outcome Play(string input, params string[] options) => _workspace.RunWithInput(input, ["play", .. options]);

    private JsonNode Replay() => _workspace.Run("replay", "play", "--game", "0", "--json").Json();

    private SweepStore Journal() => new(Database.At(_workspace.PathTo("distsim.db")));
}
