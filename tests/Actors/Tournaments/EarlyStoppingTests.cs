using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Reporting;
using DistSim.Testing;

namespace DistSim.Actors.Tests.Tournaments;

public sealed class EarlyStoppingTests : IDisposable
{
    /// <summary>The pairings stop at different looks, and the learner must read past the gaps.</summary>
    private readonly SweepPlan _plan = InMemorySweep.Plan(
        """
        game: kuhn
        players: [random, equilibrium, {name: student, strategy: model, model: regret}]
        learners: [regret]
        generations: 2
        repetitions: 5000
        stop: {difference: 0.3}
        """);

    private readonly TestJournal _journal = new();

    private StoredPlans Plans => _journal.Sweeps.Plans(_plan.Outline, BuiltIn.Catalog);

    public void Dispose() => _journal.Dispose();

    [Fact]
    public async Task Run_AfterEachCrash_StopsAtTheSameGames()
    {
        var whole = (await RunAsync()).Totals;
        Assert.Equal(InMemorySweep.Digest(_plan), whole.Digest);

        foreach (var (lost, occurrence) in new[] { (nameof(PairingsJudged), 3), (nameof(ModelPublished), 1) })
        {
            _journal.CutAt(lost, occurrence);
            Assert.Empty(Verify());
            var resumed = (await RunAsync()).Totals;

            Assert.Equal((whole.Digest, whole.Games), (resumed.Digest, resumed.Games));
            Assert.Equal(60_000, resumed.Games + resumed.SkippedGames);
            Assert.Equal(whole.Games, new SweepReport(_journal.Sweeps, _plan.Outline).CountStoredGames());
            Assert.Empty(Verify());
        }
    }

    [Fact]
    public async Task Readers_TellASkippedGameFromAMissingOne()
    {
        await RunAsync();
        var stored = _journal.Sweeps.StoredGames(_plan.Outline).ToList();
        var gap = stored.Select(block => block.End).Except(stored.Select(block => block.First)).First();

        _journal.CutAt(nameof(PairingsJudged), (int)_journal.Count(nameof(PairingsJudged)) - 1);
        var report = new SweepReport(_journal.Sweeps, _plan.Outline);

        var settled = report.Tournament(0).SettledGames;
        var lastLook = _journal.Sweeps.Events.Read<PairingsJudged>(Streams.Tournaments(_plan.Outline.Key)).Last().Event;
        Assert.InRange(settled - 30_000, lastLook.Results.ToResults().SettledGames, 30_000);
        Assert.Equal(_journal.Sweeps.CountGames(_plan.Outline, isFinished: false), report.Tournament(0).Totals.Games);
        var skipped = Assert.Throws<InputException>(() => GameStory.Find(_journal.Sweeps, Plans, gap));
        Assert.Contains("stopped early", skipped.Message);
        Assert.Throws<JournalException>(() => GameStory.Find(_journal.Sweeps, Plans, 59_999));
    }

    [Fact]
    public async Task Verify_FindsAVerdictThatTheGamesDoNotBearOut()
    {
        await RunAsync();
        var (header, finished) =
            _journal.Sweeps.Events.Read<GenerationFinished>(Streams.Tournaments(_plan.Outline.Key)).First();
        finished.Results.Tally.Pairings[0].Verdict ^= 3;

        _journal.Database.Execute(
            "UPDATE journal SET message = @p0 WHERE ordering = @p1", finished.ToSealedBytes(), header.Ordering);

        Assert.Contains("are not what its games add up to", Assert.Single(Verify()));
    }

    private async Task<TournamentResults> RunAsync() => (await _journal.RunAsync(_plan, BuiltIn.Catalog)).Tournament(0);

    private IReadOnlyList<string> Verify()
    {
        var verifier = new SweepVerifier(_journal.Sweeps, Plans);
        verifier.Run(TestContext.Current.CancellationToken);
        return verifier.Problems;
    }
}
