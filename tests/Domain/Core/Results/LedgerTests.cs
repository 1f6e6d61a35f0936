using DistSim.Core.Randomness;
using DistSim.Core.Results;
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
        var ledger = new TournamentLedger(generation, new GenerationResults(0));
        var rng = new Rng(2);
        var inFlight = new List<long>();
        while (!ledger.IsComplete)
        {
            while (ledger.TryTakeDue(Window, out var due))
            {
                inFlight.AddRange(due, due);
                Assert.InRange(due, ledger.Counted.Blocks, ledger.Counted.Blocks + Window - 1);
            }

            var block = inFlight[rng.Below(inFlight.Count)];
            inFlight.Remove(block);
            if (ledger.Awaits(generation: 0, block))
            {
                ledger.Count(
                    block,
                    new BlockSummary(new Tally { Games = 1, Digest = new(UInt128.One << (int)block) }, true, "n"));
            }

            Assert.Equal((UInt128.One << (int)ledger.Counted.Blocks) - 1, ledger.Counted.Tally.Digest.Value);
        }

        Assert.Equal(60, ledger.GamesDone);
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
