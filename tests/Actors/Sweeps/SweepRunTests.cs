using DistSim.Core.Input;
using DistSim.Core.Play;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Reporting;
using DistSim.Testing;

namespace DistSim.Actors.Tests.Sweeps;

public sealed class SweepRunTests : IDisposable
{
    private const string SeveralBlocks =
        """
        game: {kind: dilemma, rounds: 4000, noise: 0.05}
        players: [tit-for-tat, random, gradual, grudger, prober]
        repetitions: 70
        grid: {seed: [1, 2]}
        """;

    private const string OneBlock = "{game: dilemma, players: [tit-for-tat, random]}";

    private readonly TestJournal _journal = new();

    public void Dispose() => _journal.Dispose();

    [Fact]
    public async Task Run_EqualsAPlainLoop_AndResumesWithoutPlayingAStoredBlockAgain()
    {
        var plan = TestJournal.Plan(SeveralBlocks);
        var expected = InMemorySweep.Play(plan.Tournament(1))[0].Tally.ToData();
        var first = await _journal.RunAsync(plan);
        Assert.Equal(expected, first.Tournaments().Last().Last.ToData());

        _journal.CutAt(nameof(BlockPlayed), occurrence: 3);
        var stored = _journal.Sweeps.StoredGames(plan.Outline).Sum(games => games.Count);
        var second = await _journal.RunAsync(plan);

        Assert.Equal(first.Status.Finished!.Digest, second.Status.Finished!.Digest);
        Assert.Equal(expected, second.Tournaments().Last().Last.ToData());
        Assert.InRange(stored, 1, plan.Outline.Games - 1);
        Assert.Equal(stored, second.Status.ResumedGames);
        Assert.Equal(plan.Outline.Games, _journal.Sweeps.CountGames(plan.Outline, isFinished: false));
        Assert.Empty(_journal.Verify(plan));
    }

    [Fact]
    public async Task BadStrategy_ForfeitsOnlyTheGamesInWhichItFails()
    {
        const string Sweep = "{game: {kind: dilemma, rounds: 50}, players: [random, grudger, BAD], repetitions: 200}";
        var plan = TestJournal.Plan(Sweep.Replace("BAD", "thrower, cheat"));
        var tally = (await _journal.RunAsync(plan)).Tournaments().Single().Last;
        var undisturbed = InMemorySweep.Play(Sweep.Replace("BAD", ""))[0].Tally;

        // Each fails once in 100 moves, so in about 2 games of 5.
        Assert.InRange(tally.Players["thrower"].Forfeits[(int)ForfeitKind.Crash], 170, 280);
        Assert.InRange(tally.Players["cheat"].Forfeits[(int)ForfeitKind.Illegal], 170, 280);
        Assert.Equal(0, tally.Players["thrower"].Forfeits[(int)ForfeitKind.Illegal]);
        Assert.Equal(0, tally.Players["grudger"].Forfeits.Sum());
        Assert.Equal(tally.Players["thrower"].Forfeits.Sum(), tally.Players["thrower"].Losses);
        Assert.Equal(undisturbed.Pairs[new("random", "grudger")].Mean, tally.Pairs[new("random", "grudger")].Mean);
        Assert.Empty(_journal.Verify(plan));
    }

    [Fact]
    public async Task BlockThatKeepsFailing_FailsItsSweepAndNoOther()
    {
        var failed = await _journal.RunAsync(TestJournal.Plan("{game: dilemma, players: [glutton, random]}"));
        var other = await _journal.RunAsync(TestJournal.Plan(OneBlock));

        Assert.Equal(SweepState.Failed, failed.Status.State);
        Assert.Contains("games 0 to 9 failed: InsufficientMemoryException: all gone", failed.Status.Failure);
        Assert.Equal(SweepState.Finished, other.Status.State);
    }

    [Fact]
    public async Task BlockThatKeptKillingItsNode_FailsItsSweepUntilItIsRunAgain()
    {
        var plan = TestJournal.Plan(OneBlock);
        var match = Streams.Match(plan.Outline.Key, plan.Outline.GamesOf(0));
        var failed = await _journal.RunAsync(plan, beforePlay: run =>
            _journal.Sweeps.Events.TryAppend(match, 0, [.. Enumerable.Repeat(new WorkAttempted { Run = run }, 3)]));

        Assert.Contains("each time its node was lost", failed.Status.Failure);
        Assert.Equal(SweepState.Finished, (await _journal.RunAsync(plan)).Status.State);
    }

    [Fact]
    public async Task SweepWhoseActorWasLost_MarksItsWorkBeforeBeginning()
    {
        var plan = TestJournal.Plan(OneBlock);
        await _journal.RunAsync(plan, beforePlay: run =>
            _journal.Sweeps.Events.TryAppend(Streams.Progress(plan.Outline.Key), 0, new SweepStarted { Run = run }));

        Assert.Equal(1, _journal.Count(nameof(WorkAttempted)));
    }

    [Fact]
    public async Task RevisedStrategy_LeavesTheSweepReadableButNotResumable()
    {
        var plan = TestJournal.Plan(OneBlock);
        var finished = await _journal.RunAsync(plan);
        Assert.Equal(finished.Status.Finished, (await _journal.RunAsync(plan, TestCatalog.Revised)).Status.Finished);

        _journal.CutAt(nameof(GenerationFinished), occurrence: 0);
        var refusal = await Assert.ThrowsAsync<InputException>(() => _journal.RunAsync(plan, TestCatalog.Revised));

        Assert.Contains("strategy tit-for-tat of dilemma was revision 1 and is now revision 2", refusal.Message);
        Assert.Equal(
            10, new SweepReport(_journal.Sweeps, plan.Outline).Tournaments().Single().Totals.Games);
    }
}
