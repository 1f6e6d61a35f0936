using System.Text.Json.Nodes;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>Bots that misbehave, as real processes.</summary>
public sealed class MisbehaviourTests : IDisposable
{
    private const string StartsAChild =
        """record(subprocess.Popen(["sleep", "300"], start_new_session=True).pid)""";

    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    /// <summary>One sweep holds them all, so each also shows that it costs the others nothing.</summary>
    [Fact]
    public void EachMisbehaviour_ForfeitsUnderItsHeading_AndLeavesNoProcess()
    {
        Misbehaviour[] bots =
        [
            new("raise KeyError('my bug')", "crash", "(?s)code 1.*KeyError: 'my bug'"),
            new($"{StartsAChild}\nos._exit(3)", "crash", "exited with code 3"),
            new("sys.stderr.write('x' * 3000000 + 'the end'); sys.exit(0)", "crash", "\n…x{1900,2000}the end$"),
            new("os.close(1); time.sleep(300)", "crash", "closed its standard output"),
            new($"{StartsAChild}\ntime.sleep(300)", "timeout", "did not answer within 1s"),
            new("while True: sys.stdout.write(' '); sys.stdout.flush(); time.sleep(0.01)", "timeout", "flush"),
            new("while True: sys.stdout.write('x' * 9999)", "illegal", "longer than"),
            new("while True: print('thinking')", "illegal", "'thinking' is not JSON"),
            new(@"sys.stdout.buffer.write(b'{\xff\xfe\n')", "illegal", "is not JSON"),
            new("print(moves, flush=True) or time.sleep(300)", "illegal", "is not JSON"),
            new("print('[]')", "illegal", "no object with a list of 'moves'"),
            new("moves.append('defect')", "illegal", "has 2 moves"),
            new("moves = ['betray'] * len(moves)", "illegal", "\"betray\"' is none of \"cooperate\", \"defect\""),
            new(@"moves = ['\ud800'] * len(moves)", "illegal", "is none of"),
        ];
        var players = bots.Select((bot, index) =>
            $"{{name: b{index}, command: [python3, {_workspace.WriteBot($"b{index}.py", bot.Python)}], " +
            $"{(bot.Heading == "timeout" ? "timeout: 1s, startup: 0" : "timeout: 1m")}}}");
        var pairings = bots.Select((_, index) => $"[b{index}, cooperator]");
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: {kind: dilemma, rounds: 10}
            players: [cooperator, grudger, tit-for-tat, {{string.Join(", ", players)}}]
            pairings: [[grudger, tit-for-tat], {{string.Join(", ", pairings)}}]
            repetitions: 6
            """);

        var results = _workspace.Start("run", file, "--json").Json();

        Assert.All(bots, (bot, index) =>
        {
            var standing = Standing(results, $"b{index}");
            Assert.Equal((6, 6), ((int)standing["forfeits"]![bot.Heading]!, (int)standing["losses"]!));
            Assert.Matches(bot.Reason, (string)standing["first_forfeits"]![0]!["reason"]!);
        });

        // What a bot prints just before its first answer passes for a banner, so two of them play a round.
        Assert.Equal(50 - (2 * 2.0 / bots.Length), (double)Standing(results, "cooperator")["mean"]!, tolerance: 0.1);
        Assert.Equal(30, (double)Standing(results, "grudger")["mean"]!);
        Assert.DoesNotContain(_workspace.BotProcesses(), OutsideCode.IsRunning);
        Assert.Contains("  | KeyError: 'my bug'", _workspace.Start("results", "s").Succeeds().Output);
        _workspace.Start("verify", "s").Succeeds();
    }

    [Fact]
    public void CrashAgainstOneOpponent_AndAWrongMoveInOneGame_CostNoOtherGames()
    {
        _workspace.WriteBot(
            "bot.py",
            """
            assert "defect" not in [move for r in requests for seen in r["seen"] for move in seen["moves"]]
            for place, r in enumerate(r for r in requests if "legal" in r):
                if "start" in r and r["start"]["seed"] % 7 == 0:
                    moves[place] = "pass"
                    print(r["start"]["seed"], file=open("passes", "a"))
            """);
        var file = Sweep("cooperator, defector", "format: gauntlet", repetitions: 20);

        var standing = Standing(_workspace.Start("run", file, "--json").Json(), "mine");

        var passes = File.ReadLines(_workspace.PathTo("passes")).Distinct().Count();
        Assert.Equal(passes, (int)standing["forfeits"]!["illegal"]!);
        Assert.InRange((int)standing["forfeits"]!["crash"]!, 20 - passes, 20);
        Assert.Equal(40 - passes, (int)standing["forfeits"]!["crash"]! + (int)standing["draws"]!);
    }

    [Fact]
    public void BotThatAlwaysHangs_IsNotWaitedForAtEveryTable()
    {
        _workspace.WriteBot("bot.py", "time.sleep(300)");
        var file = Sweep("defector", "", repetitions: 2000, ", timeout: 200ms, startup: 0");

        var standing = Standing(_workspace.Start("run", file, "--json", "--lanes", "1").Json(), "mine");

        Assert.Equal(2000, (int)standing["forfeits"]!["timeout"]!);
    }

    [Fact]
    public void SlowBot_GetsBatchesThatFitItsTimeout()
    {
        _workspace.WriteBot(
            "bot.py", """print(len(moves), file=open("sizes", "a")); time.sleep(0.02 * len(moves))""");
        var file = _workspace.Write(
            "s.yaml",
            """
            game: {kind: dilemma, rounds: 1}
            players: [{name: mine, command: [python3, bot.py], timeout: 1200ms}, cooperator]
            repetitions: 80
            """);

        _workspace.Start("run", file).Succeeds();

        // A third of the time-out fits 20 moves. A busy machine only makes the batches smaller.
        Assert.InRange(File.ReadLines(_workspace.PathTo("sizes")).Max(int.Parse), 1, 20);
    }

    [Fact]
    public void KillingTheRun_EndsItsHungBots()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux shows the processes that bear a mark.");
        _workspace.WriteBot("bot.py", $"{StartsAChild}\ntime.sleep(300)");
        var run = _workspace.Start("run", Sweep("defector", "", repetitions: 1, ", timeout: 5m"));
        Wait.Until(() => _workspace.BotProcesses().Count >= 2, _workspace.Logs);

        run.Signal("KILL");

        Wait.Until(() => !_workspace.BotProcesses().Exists(OutsideCode.IsRunning), () => "the bots to end");
        Assert.Equal(128 + 9, run.ExitCode);
    }

    [Fact]
    public void CtrlC_WhichReachesTheBotsToo_IsNoForfeit()
    {
        _workspace.WriteBot(
            "bot.py",
            """
            if not os.path.exists("interrupted"):
                open("interrupted", "w").close()
                # With no environment, the shell is not found and ended along with the bot.
                subprocess.Popen(["/bin/sh", "-c", f"kill -s TERM {os.getpid()} {os.getppid()}"], env={})
                time.sleep(300)
            """);
        var file = Sweep("cooperator", "", repetitions: 5, ", timeout: 5m");

        Assert.Equal(130, _workspace.Start("run", file).ExitCode);

        Assert.Equal(5, (int)Standing(_workspace.Start("run", file, "--json").Json(), "mine")["draws"]!);
    }

    [Theory]
    [InlineData("print('hello')", 1, "← hello")]
    [InlineData("assert moves", 1, "It failed on requests that have 'end'")]
    [InlineData("moves = [['cooperate', 'defect'][os.urandom(1)[0] % 2] for _ in moves]", 0, "plays differently")]
    public void CheckBot_ExplainsWhatWentWrong(string python, int exitCode, string explanation)
    {
        var check = _workspace.Start("check-bot", "python3", _workspace.WriteBot("bot.py", python));

        Assert.Equal(exitCode, check.ExitCode);
        Assert.Contains(explanation, check.Output);
    }

    private static JsonNode Standing(JsonNode results, string player) =>
        results["tournaments"]![0]!["standings"]!.AsArray().Single(row => (string?)row!["player"] == player)!;

    private string Sweep(string opponents, string more, int repetitions, string limits = "") => _workspace.Write(
        "s.yaml",
        $$"""
        game: {kind: dilemma, rounds: 10}
        players: [{name: mine, command: [python3, bot.py]{{limits}} }, {{opponents}}]
        repetitions: {{repetitions}}
        {{more}}
        """);

    private sealed record Misbehaviour(string Python, string Heading, string Reason);
}
