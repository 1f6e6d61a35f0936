using DistSim.Testing;
using static DistSim.EndToEnd.Tests.Outside.BotWorkspace;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>What a bot saves is not lost, and what it loads is not stale.</summary>
public sealed class BotFilesTests : IDisposable
{
    private readonly Workspace _workspace = Create();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void SaveAtExit_GetsItsTime_AndOneThatOverrunsIsReported()
    {
        _workspace.Write("saver.py", "import any_game, sys, time\ntime.sleep(2)\nopen(sys.argv[1], 'w').close()");
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: kuhn
            players:
              - {name: a, command: [{{Python}}, saver.py, kept]}
              - {name: b, command: [{{Python}}, saver.py, lost], shutdown: 100ms}
            repetitions: 2
            """);

        var run = _workspace.Start("run", file).Succeeds();

        Assert.Equal((true, false), (File.Exists(_workspace.PathTo("kept")), File.Exists(_workspace.PathTo("lost"))));
        Assert.Matches("saver.py lost.* was killed.*'shutdown'", run.Errors);
        Assert.DoesNotContain("saver.py kept", run.Errors);
    }

    [Fact]
    public void Weights_MakeANewSweep_AndFailOneThatIsRunning_ButALogDoesNot()
    {
        _workspace.WriteBot(
            "bot.py",
            """
            print(batch, file=open("bot.log", "a"))
            if batch == 3 and not os.path.exists("retrained"):
                open("retrained", "w").close()
                open("weights", "w").write("defect")
            moves = [open("weights").read()] * len(moves)
            """);
        _workspace.Write("weights", "cooperate");
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: {kind: dilemma, rounds: 2}
            players: [{name: mine, command: [{{Python}}, bot.py, --model=weights, bot.log]}, cooperator]
            repetitions: 50
            """);

        var failed = _workspace.Start("run", file, "--json", "--threads", "1");
        Assert.Equal(1, failed.ExitCode);
        var changed = _workspace.Start("run", file, "--json", "--dry-run").Json();
        _workspace.Write("weights", "cooperate");
        var resumed = _workspace.Start("run", file, "--json").Json();

        Assert.Matches("'weights' .* is not as it was", failed.Errors);
        Assert.Contains((string)resumed["sweep"]!, failed.Errors);
        Assert.NotEqual((string?)resumed["sweep"], (string?)changed["sweep"]);
        Assert.Equal(50, (int)resumed.Standing("mine")["draws"]!);
    }

    [Fact]
    public void GamesOfAnotherSweep_AreReusedAsEachBotsPolicySays()
    {
        _workspace.WriteBot("steady.py");
        _workspace.WriteBot("edited.py", """moves = [open("module").read()] * len(moves)""");
        _workspace.Write("module", "cooperate");
        Assert.Equal(0, Run(repetitions: 20).Reused);
        _workspace.Write("module", "defect");

        // Only `always` trusts the stale games, and only it and `steady` reuse any.
        Assert.Equal((40, 30, 10), Run(repetitions: 30));
        Assert.Equal((0, 40, 40), Run(repetitions: 40, "--no-reuse"));

        (int Reused, int CheckedWins, int AlwaysWins) Run(int repetitions, params string[] options)
        {
            var file = _workspace.Write(
                "s.yaml",
                $$"""
                game: {kind: dilemma, rounds: 2}
                players:
                  - cooperator
                  - {name: steady, command: [{{Python}}, steady.py]}
                  - {name: never, command: [{{Python}}, steady.py], reuse: never}
                  - {name: checked, command: [{{Python}}, edited.py]}
                  - {name: always, command: [{{Python}}, edited.py], reuse: always}
                pairings: [[steady, cooperator], [never, cooperator], [checked, cooperator], [always, cooperator]]
                repetitions: {{repetitions}}
                """);
            var results = _workspace.Start(["run", file, "--json", .. options]).Json();
            return ((int)results["reused_games"]!, Wins("checked"), Wins("always"));

            int Wins(string player) => (int)results.Standing(player)["wins"]!;
        }
    }
}
