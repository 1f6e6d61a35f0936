using DistSim.Testing;
using static DistSim.EndToEnd.Tests.Outside.BotWorkspace;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary>Bots that wait or think for each move.</summary>
public sealed class SlowBotTests : IDisposable
{
    private readonly Workspace _workspace = Create();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void Concurrency_IsReachedAndNeverExceeded_OnOneThread()
    {
        string[] forms = ["async", "blocking", "batch"];
        var bots = forms.Select(form => $"{{name: {form}, command: [{Python}, waiting.py, {form}], concurrency: 12}}");
        var pairings = forms.Select(form => $"[{form}, cooperator], [{form}, defector], [{form}, grudger]");
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: {kind: dilemma, rounds: 2}
            players: [cooperator, defector, grudger, {{string.Join(", ", bots)}}]
            pairings: [{{string.Join(", ", pairings)}}]
            repetitions: 16
            """);

        Assert.Equal(0, _workspace.Start("run", file, "--json", "--threads", "1").Json().Forfeits());

        Assert.All(forms, form =>
        {
            var waiting = 0;
            var waits = File.ReadAllText(_workspace.PathTo($"{form}.waits"));
            Assert.Equal(12, waits.Max(mark => waiting += mark == '+' ? 1 : -1));
        });
    }

    [Fact]
    public void Thinker_PlaysOnEveryThread_AndKeepsItsGamesThroughAKill()
    {
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: {kind: dilemma, rounds: 20}
            players: [{{Awkward("mine", "helper", "move_ms: 10, never_repeats: 1")}}, cooperator]
            repetitions: 500
            """);
        var run = _workspace.Start("run", file, "--threads", "3");
        _workspace.WaitForGamesBeyond(15);

        run.Signal("KILL");

        Assert.Equal(128 + 9, run.ExitCode);
        Assert.Equal(3, _workspace.BotProcesses().Count);
        Assert.InRange(_workspace.Lines("asked").Distinct().Count() - _workspace.StoredGames(), 0, 40);
    }
}
