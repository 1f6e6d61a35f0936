using System.Text.Json.Nodes;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>Bots that behave, as real processes.</summary>
public sealed class BotTests : IDisposable
{
    private readonly Workspace _workspace = new();

    public BotTests() => _workspace.Copy("config/bots");

    public static TheoryData<string> Games =>
    [
        .. DistSim.Games.BuiltIn.Catalog.Games.Select(game => game.Name switch
        {
            "tree" => "{kind: tree, file: game.nfg}",
            "cgii" => "{kind: cgii, file: five-types.cgii.yaml}",
            "roshambo" => "{kind: roshambo, rounds: 20}",
            var name => name,
        }),
    ];

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [MemberData(nameof(Games))]
    public void PythonBot_PlaysEveryGameLegallyAndRepeats(string game)
    {
        _workspace.Copy("config/search");
        _workspace.Write("game.nfg", """NFG 1 R "" { "a" "b" } { 2 2 } 1 -1 -1 1 -1 1 1 -1""");

        var bot = _workspace.Start("check-bot", "--game", game, "--json", "python3", "any_game.py").Json()["bots"]![0]!;

        Assert.True((bool)bot["repeats"]!);
        Assert.InRange((int)bot["moves"]!, 1, int.MaxValue);
    }

    [Fact]
    public void PythonTitForTat_ScoresAsTheBuiltInOne_WhateverTheLanes()
    {
        const string Sweep =
            """
            game: {kind: dilemma, rounds: 30, noise: 0.1}
            players: [{name: mine, PLAYER}, random, grudger, prober]
            self-play: true
            repetitions: 70
            """;
        var expected = InMemorySweep.Play(Sweep.Replace("PLAYER", "strategy: tit-for-tat"))[0].Tally.Digest;
        var file = _workspace.Write("s.yaml", Sweep.Replace("PLAYER", "command: [python3, tit_for_tat.py]"));

        var results = _workspace.Start("run", file, "--json", "--lanes", "33").Json();

        Assert.Equal(expected.ToString(), (string?)results["digest"]);
        _workspace.Start("verify", "s").Succeeds();
    }

    [Fact]
    public void Requests_FollowTheProtocol_AndProcessesAreReused()
    {
        _workspace.WriteBot("bot.py", """print(line, end="", file=open("lines", "a"))""");
        var file = _workspace.Write(
            "s.yaml",
            """
            game: {kind: roshambo, rounds: 2}
            players: [{name: mine, command: [python3, bot.py, "$(touch x); y"], parameters: {depth: 3}}, beat-last]
            repetitions: 50
            grid: {seed: [1, 2, 3, 4]}
            """);

        _workspace.Start("run", file, "--threads", "1").Succeeds();

        var batches = File.ReadLines(_workspace.PathTo("lines")).Select(l => JsonNode.Parse(l)!["requests"]!.AsArray());
        var game = batches.SelectMany(batch => batch).Where(request => (int)request!["game"]! == 0).ToList();
        var (seed, first) = ((int)game[0]!["start"]!["seed"]!, game[1]!["seen"]![0]!["moves"]![1]);
        const string Legal = """ "legal":["rock","paper","scissors"] """;
        var lead = -1 + (string?)first switch { "scissors" => 1, "paper" => -1, _ => 0 };
        string[] expected =
        [
            $$"""{"game":0,"start":{"kind":"roshambo","rounds":2,"seat":0,"seed":{{seed}},""" +
                $$""" "parameters":{"depth":3} },"seen":[],{{Legal}} }""",
            $$"""{"game":0,"seen":[{"moves":["rock","{{first}}"]}],{{Legal}} }""",
            $$"""{"game":0,"seen":[{"moves":["rock","paper"]}],"end":{"scores":[{{lead}},{{-lead}}]} }""",
        ];
        Assert.Equal(expected.Select(line => line.Replace(" ", "")), game.Select(request => request!.ToJsonString()));
        Assert.Contains(batches, batch => batch.Count >= 8);
        Assert.Single(_workspace.BotProcesses());
        Assert.False(File.Exists(_workspace.PathTo("x")));
    }

    [Fact]
    public void ExampleBots_BeatWeakOpponents()
    {
        const string Aimless = "{name: aimless, command: [python3, any_game.py]}";

        Assert.InRange(Mean("{kind: roshambo, rounds: 100}", "markov.py", "cycle"), 70, 100);
        Assert.InRange(Mean("{kind: machiavelli, seats: 2, payoff: win}", "builder.py", Aimless), 0.7, 1);

        double Mean(string game, string script, string opponent)
        {
            var file = _workspace.Write(
                "s.yaml", $"{{game: {game}, players: [{{name: mine, command: [python3, {script}]}}, {opponent}]}}");
            var standings = _workspace.Start("run", file, "--json").Json()["tournaments"]![0]!["standings"]!.AsArray();
            return (double)standings.Single(standing => (string?)standing!["player"] == "mine")!["mean"]!;
        }
    }
}
