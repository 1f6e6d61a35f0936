using DistSim.Journal;
using DistSim.Testing;
using static DistSim.EndToEnd.Tests.Outside.BotWorkspace;

namespace DistSim.EndToEnd.Tests.Outside;

/// <summary><c>run --retry-forfeits</c>, after an outage that lasted while the file <c>outage</c> was there.</summary>
public sealed class RetryTests : IDisposable
{
    private readonly Workspace _workspace = Create();

    public RetryTests() => _workspace.Write("outage", "");

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void BotThatNeverRepeats_IsAskedOnlyForItsForfeits_EvenAcrossAKill()
    {
        var bot = Awkward("mine", "helper", "fails: throws, one_in: 4, during: outage, never_repeats: 1, move_ms: 20");
        var file = _workspace.Write("s.yaml", $"{{game: kuhn, players: [{bot}, random], repetitions: 60}}");
        var forfeits = _workspace.Start("run", file, "--json").Json().Forfeits();
        var doomed = _workspace.Lines("doomed").Select(line => line.Split(' ')[1]).ToHashSet();
        File.Delete(_workspace.PathTo("outage"));
        File.Delete(_workspace.PathTo("asked"));
        var killed = _workspace.Start("run", file, "--retry-forfeits", "--threads", "1");
        Wait.Until(() => _workspace.Lines("asked").Length > 3, _workspace.Logs);
        killed.Signal("KILL");
        Assert.Equal(128 + 9, killed.ExitCode);
        Assert.Contains($"{forfeits} forfeits to play again", killed.Errors);

        var results = _workspace.Start("run", file, "--retry-forfeits", "--json").Json();

        Assert.Equal((0, 120, 0), (results.Forfeits(), (int)results["games"]!, (int)results["reused_games"]!));
        Assert.Equal(doomed.Order(), _workspace.Lines("asked").Distinct().Order());
        _workspace.Start("copy", "s", "--to", "copy.db").Succeeds();
        var verified = _workspace.Start("verify", "s", "--journal", "copy.db", "--json").Json();
        Assert.Equal(results.Digest(), verified.Digest());
        _workspace.Start("delete", "s").Succeeds();
        Assert.Equal(0, Count("SELECT count(*) FROM journal"));
    }

    [Fact]
    public void SweepWithALearner_EndsAsIfThereHadBeenNoOutage()
    {
        var file = _workspace.Write(
            "s.yaml",
            $$"""
            game: kuhn
            players:
              - {name: student, strategy: model, model: opponent}
              - {{Awkward("mine", "bare", "fails: exits, one_in: 10, during: outage")}}
            learners: [{kind: opponent, watches: [mine], iterations: 20}]
            repetitions: 30
            generations: 3
            """);
        var spoiled = _workspace.Start("run", file, "--json").Json();
        File.Delete(_workspace.PathTo("outage"));

        var retried = _workspace.Start("run", file, "--json", "--retry-forfeits", "--no-reuse").Json();

        Assert.NotEqual(spoiled.Digest(), retried.Digest());
        Assert.Equal(_workspace.Start("run", file, "--json", "--journal", "new.db").Json().Digest(), retried.Digest());
        _workspace.Start("verify", "s").Succeeds();
    }

    [Fact]
    public void BenchedBot_PlaysAgainInBlocksThatFitItsPace()
    {
        var bot = Awkward("mine", "bare", "fails: exits, one_in: 1, during: outage, move_ms: 10");
        var file = _workspace.Write(
            "s.yaml", $"{{game: {{kind: dilemma, rounds: 1}}, players: [{bot}, cooperator], repetitions: 300}}");
        Assert.Equal(300, _workspace.Start("run", file, "--json").Json().Forfeits());
        File.Delete(_workspace.PathTo("outage"));

        Assert.Equal(0, _workspace.Start("run", file, "--json", "--retry-forfeits").Json().Forfeits());

        // Beside the debut, three seconds of thought need several blocks.
        Assert.InRange(Count("SELECT count(*) FROM journal WHERE manifest = 'BlockPlayed'"), 4, 300);
    }

    private long Count(string query) =>
        Database.At(_workspace.PathTo("distsim.db")).Query(row => row.GetInt64(0), query).Single();
}
