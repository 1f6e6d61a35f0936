using DistSim.Testing;
using static DistSim.EndToEnd.Tests.Outside.BotWorkspace;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>Which games a failing bot loses, with real processes.</summary>
public sealed class ForfeitTests : IDisposable
{
    private readonly Workspace _workspace = Create();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void GamesChosenByTheirSeed_AreTheOnlyForfeits_WhateverTheLanesThreadsAndKills()
    {
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: kuhn
            players:
              - random
              - {{Awkward("throws", "helper", "fails: throws, one_in: 40, noisy: true")}}
              - {{Awkward("old", "released", "fails: throws, one_in: 40")}}
              - {{Awkward("exits", "bare", "fails: exits, one_in: 25")}}
              - {{Awkward("hangs", "helper", "fails: hangs, one_in: 70", "timeout: 1s, startup: 1s")}}
              - {{Awkward("unlucky", "bare", "once: mishap")}}
            pairings: [[throws, exits], [old, random], [hangs, random], [unlucky, random]]
            repetitions: 50
            """);
        var narrow = _workspace.Start("run", file, "--json", "--lanes", "1", "--threads", "1").Json();
        var killed = _workspace.Start("run", file, "--journal", "killed.db", "--threads", "2");
        _workspace.WaitForGamesBeyond(8, "killed.db");
        killed.Signal("KILL");
        Assert.Equal(128 + 9, killed.ExitCode);

        var wide = _workspace.Start("run", file, "--journal", "killed.db", "--threads", "2", "--json").Json();

        Assert.Equal(narrow.Digest(), wide.Digest());
        Assert.Equal(_workspace.Lines("doomed").Distinct().Count(), wide.Forfeits());
        Assert.Single(_workspace.Lines("mishap"));
        Assert.Contains("ValueError: a bug in game", (string?)wide.Standing("throws")["first_forfeits"]![0]!["reason"]);
        Assert.Contains("ValueError: a bug in game", (string?)wide.Standing("old")["first_forfeits"]![0]!["reason"]);
        Assert.NotEqual(0, (int)wide.Standing("exits")["forfeits"]!["crash"]!);
        Assert.NotEqual(0, (int)wide.Standing("hangs")["forfeits"]!["timeout"]!);
        _workspace.Start("verify", "s", "--journal", "killed.db").Succeeds();
        _workspace.AssertNoBotIsLeft();
    }

    [Fact]
    public void CostlyMovesSlowEndingsAndSlowImports_AreNoForfeits()
    {
        _workspace.Write("importer.py", "import time\ntime.sleep(5)\nimport any_game");
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: {kind: dilemma, rounds: 1}
            players:
              - cooperator
              - {{Awkward("costly", "helper", "move_ms: 0", "timeout: 1s")}}
              - {{Awkward("slow", "released", "end_ms: 10", "timeout: 1s")}}
              - {name: importer, command: [{{Python}}, importer.py], timeout: 1s}
            pairings: [[costly, cooperator], [slow, cooperator], [importer, cooperator]]
            repetitions: 150
            grid: {players.costly.parameters.move_ms: [0, 10]}
            """);

        Assert.Equal(0, _workspace.Start("run", file, "--json", "--threads", "4").Json().Forfeits());
    }

    [Fact]
    public void BotsThatNeverWork_AreBenchedAlikeOnEveryRun_AndNamed()
    {
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: kuhn
            players:
              - random
              - {{Awkward("throws", "helper", "fails: throws, one_in: 1")}}
              - {{Awkward("hangs", "bare", "fails: hangs, one_in: 1", "timeout: 200ms, startup: 500ms")}}
            repetitions: 5000
            """);
        var whole = _workspace.Start("run", file, "--json", "--threads", "2");
        var results = whole.Json();
        var starts = _workspace.BotProcesses().Count;
        var killed = _workspace.Start("run", file, "--journal", "killed.db", "--threads", "1");
        _workspace.WaitForGamesBeyond(0, "killed.db");
        killed.Signal("KILL");
        Assert.Equal(128 + 9, killed.ExitCode);

        var resumed = _workspace.Start("run", file, "--journal", "killed.db", "--threads", "1", "--json").Json();

        Assert.Equal(results.Digest(), resumed.Digest());
        Assert.InRange(starts, 1, 100);

        // Where both meet, the first to move forfeits, and the other is never asked.
        Assert.Matches("(?s)throws never worked, and forfeited 15,000 of 20,000 games.*ValueError", whole.Errors);
        Assert.Matches("hangs never worked.*in time|hangs never worked.*did not answer", whole.Errors);
    }

    [Fact]
    public void BotsThatFailOften_AreNotBenched()
    {
        _workspace.WriteBot("picky.py", """assert "defect" not in str([r["seen"] for r in requests])""");
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: {kind: dilemma, rounds: 2}
            players:
              - {name: picky, command: [{{Python}}, picky.py]}
              - {{Awkward("half", "bare", "fails: exits, one_in: 2")}}
              - defector
              - cooperator
            pairings: [[picky, defector], [picky, cooperator], [half, cooperator], [half, defector]]
            repetitions: 25
            """);

        var run = _workspace.Start("run", file, "--json");

        var results = run.Json();
        Assert.Equal(25, (int)results.Standing("picky")["forfeits"]!["crash"]!);
        Assert.Equal(25 + _workspace.Lines("doomed").Distinct().Count(), results.Forfeits());
        Assert.DoesNotContain("never worked", run.Errors);
    }
}
