using DistSim.Core.Randomness;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Reporting;
using DistSim.Testing;

namespace DistSim.Actors.Tests.Sweeps;

/// <summary>However a sweep comes to be played, its answer is that of a plain loop over whole samples.</summary>
public sealed class OneAnswerTests : IDisposable
{
    private readonly TestJournal _journal = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 8)];

    public void Dispose() => _journal.Dispose();

    [Fact]
    public void AnyCutsAndLanes_GiveTheSameResults_ToTheLastBit()
    {
        var rng = new Rng(1);
        for (var trial = 0; trial < 16; trial++)
        {
            var tournament = RandomSweep.Draw(trial, ref rng).Plan().Tournament(0);

            var cut = InMemorySweep.Play(tournament, 1 + rng.Below(100), InMemorySweep.RandomCuts(rng.NextBits()));

            Assert.Equal(
                InMemorySweep.Play(tournament).Select(generation => RandomSweep.Shown(generation.Tally)),
                cut.Select(generation => RandomSweep.Shown(generation.Tally)));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task AnyCutsLanesAndCrashes_GiveOneAnswer(int seed)
    {
        var rng = new Rng((ulong)seed);
        var plan = RandomSweep.Draw(seed, ref rng).Plan();
        var cuts = InMemorySweep.RandomCuts(rng.NextBits());
        var report = await _journal.RunAsync(plan, BuiltIn.Catalog, _ => CutBeforehand(plan, cuts));

        for (var crash = 0; crash < 2; crash++)
        {
            AssertRight(plan, report);
            Crash(ref rng);
            var stored = _journal.Sweeps.CountGames(plan.Outline, isFinished: false);
            Assert.Equal(stored, new SweepReport(_journal.Sweeps, plan.Outline).Tournaments().Sum(t => t.Totals.Games));

            report = await _journal.RunAsync(plan, BuiltIn.Catalog, lanes: 7 + rng.Below(100));
        }

        AssertRight(plan, report);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task SweepGrownInRandomSteps_EqualsItPlayedAtOnce(int seed)
    {
        var rng = new Rng(100 + (ulong)seed);
        var whole = RandomSweep.Draw(seed, ref rng);
        var steps = new List<RandomSweep>();
        for (var step = 0; step < 2; step++)
        {
            var players = whole.Players[..(3 + rng.Below(3))];
            steps.Add(whole with
            {
                Players = rng.Happens(0.5) ? players : [.. players[1..], players[0]],
                Repetitions = 70 + rng.Below(60),
            });
        }

        await _journal.RunAsync(steps[0].Plan(), BuiltIn.Catalog);
        Crash(ref rng);
        await _journal.RunAsync(steps[1].Plan(), BuiltIn.Catalog);
        var report = await _journal.RunAsync(whole.Plan(), BuiltIn.Catalog);

        AssertRight(whole.Plan(), report);
        Assert.NotEqual(0, report.Tournaments().Sum(tournament => tournament.Totals.ReusedGames));
    }

    /// <summary>Stands for an earlier run that cut the first generation's first samples so, and then crashed.</summary>
    private void CutBeforehand(SweepPlan plan, Cut cut)
    {
        var generation = plan.Tournament(0).Generation(0);
        var schedule = generation.Schedule;
        var blocks = new List<GameRange>();
        for (var next = 0L; next < schedule.Order.GamesBefore(look: 0) && blocks.Count < 40; next = blocks[^1].End)
        {
            blocks.Add(new GameRange(next, cut(schedule, schedule.RoomFrom(next))));
        }

        var stream = Streams.Tournament(plan.Outline.Key, 0);
        var planned = generation.ToRecord(models: _ => null).ToEvent();
        Assert.True(_journal.Sweeps.Events.TryAppend(stream, 0, planned, blocks.ToEvent()));
    }

    private void Crash(ref Rng rng)
    {
        var blocks = (int)_journal.Count(nameof(BlockPlayed));
        _journal.CutAt(nameof(BlockPlayed), rng.Below(blocks));
    }

    private void AssertRight(SweepPlan plan, SweepReport report)
    {
        Assert.Equal(SweepState.Finished, report.Status.State);
        Assert.All(report.Tournaments(), results => Assert.Equal(
            RandomSweep.Shown(InMemorySweep.Play(plan.Tournament(results.Index))[^1].Tally),
            RandomSweep.Shown(results.Last)));
        Assert.Empty(_journal.Verify(plan, BuiltIn.Catalog));
    }
}
