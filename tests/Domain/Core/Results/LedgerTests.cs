using DistSim.Core.Randomness;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Testing;

namespace DistSim.Core.Tests.Results;

public sealed class LedgerTests
{
    [Fact]
    public void TournamentLedger_CountsInPlanOrderWhateverTheOrderOfAnswers()
    {
        const int Window = 5;
        var generation = InMemorySweep
            .Plan("{game: {kind: dilemma, rounds: 1e7}, players: [random, grudger], repetitions: 60}")
            .Tournament(0)
            .Generation(0);
        var schedule = generation.Schedule;
        var ledger = new TournamentLedger(schedule, new GenerationResults(0));
        var rng = new Rng(2);
        var inFlight = new List<GameRange>();
        while (!ledger.IsComplete)
        {
            while (ledger.InFlight < Window && ledger.TakeDue(room => room.Count) is { } due)
            {
                inFlight.AddRange(due.Games, due.Games);
                Assert.Equal(due.Games.First, due.Number);
            }

            var games = inFlight[rng.Below(inFlight.Count)];
            inFlight.Remove(games);
            if (ledger.Awaits(games.First))
            {
                var tally = new Tally { Games = 1, Digest = new(UInt128.One << (int)games.First) };
                ledger.Count(new BlockSummary(schedule.Block(games), tally, "n"));
            }

            Assert.Equal((UInt128.One << (int)ledger.Counted.Blocks) - 1, ledger.Counted.Tally.Digest.Value);
        }

        Assert.Equal(60, ledger.GamesDone);
    }

    [Fact]
    public void TournamentLedger_CutsOnlyTheGapsBetweenEarlierCuts()
    {
        var schedule = new Schedule(0, 0, 0, new GameOrder([new Pairing(["a", "b"], 1)], 20, bandWidth: 16));
        var ledger = new TournamentLedger(schedule, new GenerationResults(0), [new(9, 2), new(3, 1), new(9, 2)]);

        var due = new List<GameRange>();
        while (ledger.TakeDue(room => Math.Min(room.Count, 4)) is { } block)
        {
            due.Add(block.Games);
        }

        Assert.Equal([new(0, 3), new(3, 1), new(4, 4), new(8, 1), new(9, 2), new(11, 4), new(15, 1), new(16, 4)], due);
    }

    [Fact]
    public void SweepLedger_BoundsTheLiveTournamentsAndCountsEachOnce()
    {
        var ledger = new SweepLedger(
            InMemorySweep.Plan("{game: dilemma, players: [random, grudger], grid: {seed: {from: 1, to: 3000}}}")
                .Outline);
        ledger.Finish(1, new Digest(5));

        Assert.Equal([0, .. Enumerable.Range(2, 1199)], ledger.TakeDue(nodes: 1));
        Assert.Empty(ledger.TakeDue(nodes: 1));

        ledger.Advance(0, gamesDone: 4);
        Assert.Equal(14, ledger.GamesDone);
        Assert.True(ledger.Finish(0, new Digest(2)));
        Assert.False(ledger.Finish(0, new Digest(2)));
        Assert.Equal((20, new Digest(7)), (ledger.GamesDone, ledger.Digest));
        Assert.Equal(1201, ledger.TakeDue(nodes: 2).Count);
    }
}
