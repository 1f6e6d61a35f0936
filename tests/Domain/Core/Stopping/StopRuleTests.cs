using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Core.Results;
using DistSim.Core.Statistics;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;
using DistSim.Testing;

namespace DistSim.Core.Tests.Stopping;

public sealed class StopRuleTests
{
    private const int Trials = 2000;

    private const string Field =
        """
        game: {kind: dilemma, rounds: 10, noise: 0.1}
        players: [defector, tit-for-tat, grudger, cooperator]
        self-play: true
        repetitions: 3000

        """;

    private static readonly Pairing Duel = new(["a", "b"], 1);

    /// <summary>
    /// With 100 samples of variance 4 and a difference of 0.5, the logarithm of the ratio is 12.5 (mean - 0.25). That
    /// reaches ln 40 at a mean of 0.5451, and ln 0.05 at 0.0103.
    /// </summary>
    [Theory]
    [InlineData(0.546, "ahead")]
    [InlineData(0.545, "undecided")]
    [InlineData(0.011, "undecided")]
    [InlineData(0.010, "level")]
    [InlineData(-0.546, "behind")]
    public void Judge_DecidesAtWaldsBounds(double mean, string verdict) => Assert.Equal(
        verdict, new StopRule(0.5, 0.05, 0.05, 0, 64).Judge(Tally(new Moments(100, mean, 4 * 99))).Name());

    [Theory]
    [InlineData("even", 0.15, 0.05, 0.05)]
    [InlineData("even", 0.5, 0.05, 0.05)]
    [InlineData("even", 0.2, 0.01, 0.2)]
    [InlineData("drawish", 0.2, 0.05, 0.05)]
    [InlineData("skewed", 0.2, 0.05, 0.05)]
    public void Judge_KeepsItsErrorRates(string luck, double difference, double alpha, double beta)
    {
        var rule = new StopRule(difference, alpha, beta, Margin: 0, FirstLook: 64);

        var (falseWins, misses) = (Share(0, Verdict.Level), Share(difference, Verdict.Ahead));
        var missesBehind = Share(-difference, Verdict.Behind);

        TestContext.Current.TestOutputHelper!.WriteLine($"false {falseWins}, missed {misses} and {missesBehind}");
        Assert.InRange(falseWins, 0, alpha);
        Assert.InRange(misses, 0, beta);
        Assert.InRange(missesBehind, 0, beta);

        double Share(double truth, Verdict right) =>
            (double)Simulate(rule, luck, truth).Count(end => end.Verdict != right) / Trials;
    }

    /// <summary>A tenth more scissors than paper gives rock 0.1 a round and its rival -0.1: 0.4 in two.</summary>
    [Theory]
    [InlineData("paper: 0.3, scissors: 0.3", "level")]
    [InlineData("paper: 0.25, scissors: 0.35", "ahead")]
    public void Stop_KeepsItsErrorRatesInRealGames(string chances, string verdict)
    {
        var sweep = InMemorySweep.Plan(
            $$"""
            game: {kind: roshambo, rounds: 2}
            players: [rock, {name: b, strategy: memory, table: {_: { {{chances}} } } }]
            repetitions: 1e6
            stop: {difference: 0.4}
            grid: {seed: {from: 1, to: 400} }
            """);

        var wrong = Enumerable.Range(0, 400).Count(index =>
            InMemorySweep.Play(sweep.Tournament(index))[0].Tally.Pairings.GetAt(0).Value.Verdict.Name() != verdict);

        TestContext.Current.TestOutputHelper!.WriteLine($"wrong in {wrong} of 400");
        Assert.InRange(wrong, 0, 400 * 0.05);
    }

    [Fact]
    public void Judge_StopsAtAMarginWhoseIntervalStillCovers()
    {
        var ends = Simulate(new StopRule(0, 0.05, 0.05, Margin: 0.1, FirstLook: 64), "even", truth: 2).ToList();

        Assert.All(ends, end => Assert.InRange(end.Difference.Margin95!.Value, 0.08, 0.1));
        var covered = ends.Count(end => Math.Abs(end.Difference.Mean - 2) <= end.Difference.Margin95);
        Assert.InRange((double)covered / Trials, 0.935, 0.965);
    }

    /// <summary>Without its allowance, the interval covers about 90% at a quarter and at three quarters.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    [InlineData(0.5)]
    [InlineData(0.75)]
    [InlineData(1.5)]
    public void Judge_LeavesAnIntervalThatCovers_WhateverShareOfTheDifferenceIsTrue(double share)
    {
        var ends = Simulate(new StopRule(0.2, 0.05, 0.05, Margin: 0, FirstLook: 64), "even", truth: 0.2 * share);

        var covered = (double)ends.Count(end => Math.Abs(end.Difference.Mean - (0.2 * share)) <= end.Margin95) / Trials;

        TestContext.Current.TestOutputHelper!.WriteLine($"covered {covered}");
        Assert.InRange(covered, 0.935, 0.99);
    }

    [Fact]
    public void Standings_WeighEachPairingAsIfNoneHadStopped()
    {
        var whole = InMemorySweep.Play(Field)[0].Tally.Standings.ToDictionary(standing => standing.Player);
        var stopped = InMemorySweep.Play(Field + "stop: {difference: 0.04}")[0].Tally;

        Assert.Contains(stopped.Pairings.Values, pairing => pairing.Repetitions == 64);
        Assert.Contains(stopped.Pairings.Values, pairing => pairing.Repetitions > 500);
        Assert.All(stopped.Standings, row => Assert.Equal(whole[row.Player].Mean, row.Mean, row.Margin95!.Value));
        Assert.Contains(stopped.Standings, row => Math.Abs(row.Tally.Scores.Mean - row.Mean) > row.Margin95);
    }

    [Fact]
    public void Stop_PlaysTheFirstGamesOfTheSweepWithoutIt()
    {
        const string Kuhn = "game: kuhn\nplayers: [random, equilibrium]\n";
        var stopped = InMemorySweep.Play(Kuhn + "repetitions: 2e9\nstop: {difference: 0.2}")[0].Tally;

        var pairing = Assert.Single(stopped.Pairings.Values);
        Assert.Equal(Verdict.Behind, pairing.Verdict);
        var plain = InMemorySweep.Play(Kuhn + $"repetitions: {pairing.Repetitions}")[0].Tally;
        Assert.Equal(plain.Digest, stopped.Digest);
        Assert.Equal(2 * plain.Standings.First().Margin95!.Value, pairing.Difference.Margin95!.Value, 1e-9);
    }

    [Fact]
    public void Ledger_SendsAndCountsTheSameBlocksWhateverTheOrderOfAnswers()
    {
        var generation = InMemorySweep.Plan(Field + "stop: {difference: 0.04}").Tournament(0).Generation(0);
        var played = InMemorySweep.Blocks(generation).ToDictionary(block => block.Block.FirstGame);
        var ledger = new TournamentLedger(generation.Schedule, new GenerationResults(0));
        var rng = new Rng(3);
        while (!ledger.IsComplete)
        {
            while (ledger.InFlight < 7 && ledger.TakeDue(room => room.Count) is { } due)
            {
                Assert.Contains(due.Games.First, played);
            }

            var block = ledger.Awaited.ElementAt(rng.Below(ledger.Unanswered));
            Assert.True(played.Remove(block.Games.First, out var answer));
            ledger.Count(new BlockSummary(answer.Block, answer.Summarise(), "node"));
            ledger.TryLook();
        }

        Assert.Empty(played);
        Assert.Equal(30_000, ledger.GamesDone);
    }

    [Theory]
    [InlineData("stop: {margin: 1}", "there are only 10")]
    [InlineData("stop: {alpha: 0.01}", "needs 'difference'")]
    [InlineData("stop: {diference: 1}", "Did you mean 'difference'?")]
    [InlineData("stop: {difference: 1, beta: 0.9}", "beta must be from")]
    [InlineData("stop: sprt", "must be a mapping")]
    public void Read_ExplainsAMistakeAtItsLine(string stop, string cause)
    {
        var error = Assert.Throws<InputException>(() =>
            InMemorySweep.Plan($"game: kuhn\nplayers: [random, equilibrium]\n{stop}"));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(3, error.Position?.Line);
    }

    private static PairingTally Tally(Moments difference) => new(Duel, [difference, difference], difference);

    /// <summary>Each kind of luck has a mean of 0 and a variance of 1.</summary>
    private static IEnumerable<PairingTally> Simulate(StopRule rule, string luck, double truth)
    {
        Func<double, double> noise = luck switch
        {
            "even" => unit => (unit - 0.5) * Math.Sqrt(12),
            "drawish" => unit => unit < 0.125 ? -2 : unit < 0.25 ? 2 : 0,
            _ => unit => -Math.Log(1 - unit) - 1,
        };
        var rng = new Rng(5);
        for (var trial = 0; trial < Trials; trial++)
        {
            var (sample, verdict) = (default(Moments), Verdict.Undecided);
            foreach (var look in rule.Looks(1_000_000).TakeWhile(_ => verdict == Verdict.Undecided))
            {
                while (sample.Count < look)
                {
                    sample = sample.With(truth + noise(rng.NextUnit()));
                }

                verdict = rule.Judge(Tally(sample));
            }

            yield return Tally(sample) with { Verdict = verdict };
        }
    }
}
