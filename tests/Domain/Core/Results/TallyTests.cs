using DistSim.Core.Results;
using DistSim.Core.Statistics;
using DistSim.Testing;

namespace DistSim.Core.Tests.Results;

public sealed class TallyTests
{
    [Fact]
    public void Standings_AreThoseThatOneCanWorkOutByHand()
    {
        var tally = Play("{game: {kind: dilemma, rounds: 10}, players: [cooperator, defector, tit-for-tat], " +
            "self-play: true, repetitions: 2}");

        Assert.Equal(
            [("defector", 74 / 3.0, 4L, 2L, 0L), ("tit-for-tat", 23, 0, 4, 2), ("cooperator", 20, 0, 4, 2)],
            tally.Standings.Select(row => (row.Player, row.Mean, row.Tally.Wins, row.Tally.Draws, row.Tally.Losses)));
        Assert.Equal(9, tally.Pairs.Count);
        Assert.Equal(
            (2, 9),
            (tally.Pairs[new("tit-for-tat", "defector")].Count, tally.Pairs[new("tit-for-tat", "defector")].Mean));
        Assert.All(tally.Standings, row => Assert.Equal(0, row.Margin95));
    }

    [Fact]
    public void Interval_RestsOnRepetitions_AlsoWhenTheySpanBlocks()
    {
        const string Sweep =
            "{game: {kind: dilemma, rounds: 8000, noise: 0.2}, players: [random, grudger, bully, gradual], " +
            "repetitions: 70}";
        var generation = InMemorySweep.Plan(Sweep).Tournament(0).Generation(0);
        var blocks = InMemorySweep.Blocks(generation, cut: InMemorySweep.RandomCuts(1)).ToList();
        var results = new GenerationResults(0);
        blocks.ForEach(block => results.Add(new BlockSummary(block.Block, block.Summarise(), "")));
        var tally = results.Tally;
        var means = blocks
            .SelectMany(block => block.Games)
            .Where(game => game.Players.Contains("bully"))
            .GroupBy(game => game.Repetition, game => game.Record.Scores[game.Players[0] == "bully" ? 0 : 1])
            .Select(repetition => repetition.Average())
            .ToList();
        var direct = new Moments(70, means.Average(), means.Sum(mean => Math.Pow(mean - means.Average(), 2)));

        Assert.Contains(blocks, block => !block.Block.ClosesSample);
        Assert.Equal(direct.Margin95!.Value, tally.Players["bully"].Repetitions.Margin95!.Value, 1e-9);
    }

    /// <summary>
    /// Noise hits both pairings of a repetition alike, so an interval that took the games for independent would be too
    /// narrow, and would cover about 83% of the time.
    /// </summary>
    [Fact]
    public void Interval_CoversAKnownMean95TimesIn100()
    {
        const int Seeds = 2000;
        const double Round = (0.8 * 0.8 * 3) + (0.2 * 0.8 * 5) + (0.2 * 0.2 * 1);
        var sweep = InMemorySweep.Plan(
            $$"""
            game: {kind: dilemma, rounds: 10, noise: 0.2}
            players: [cooperator, {name: b, strategy: cooperator}, {name: c, strategy: cooperator}]
            grid: {seed: {from: 1, to: {{Seeds}} } }
            """);
        var covered = Enumerable.Range(0, Seeds)
            .Select(index => InMemorySweep.Play(sweep.Tournament(index))[0].Tally.Players["cooperator"])
            .Count(player => Math.Abs(player.Scores.Mean - (10 * Round)) <= player.Repetitions.Margin95);

        Assert.InRange((double)covered / Seeds, 0.935, 0.965);
    }

    [Fact]
    public void AddingAPlayer_LeavesTheOtherPairsUnchanged()
    {
        const string Sweep =
            "{game: {kind: dilemma, noise: 0.1, payoffs: {reward: 3.1}}, " +
            "players: [random, NEW gradual, generous-tit-for-tat], repetitions: 4000}";
        var before = Play(Sweep.Replace("NEW", ""));
        var after = Play(Sweep.Replace("NEW", "bully,"));

        Assert.Equal(6, before.Pairs.Count);
        Assert.All(before.Pairs, pair => Assert.Equal(
            (pair.Value.Mean, pair.Value.Min, pair.Value.Max),
            (after.Pairs[pair.Key].Mean, after.Pairs[pair.Key].Min, after.Pairs[pair.Key].Max)));
    }

    [Theory]
    [InlineData("shared", true)]
    [InlineData("fresh", false)]
    public void Deals_AreTheSameInEveryRotationUnlessFresh(string deals, bool areShared)
    {
        var generation = InMemorySweep
            .Plan($"{{game: kuhn, players: [random, {{name: b, strategy: random}}], deals: {deals}, repetitions: 30}}")
            .Tournament(0)
            .Generation(0);
        var cards = InMemorySweep.Blocks(generation).Single().Games.ToLookup(
            game => game.Players[0],
            game => generation.Stage.Game.Replay(game.Record, new(TellsStory: true)).Story[0].ToJson().ToJsonString());

        Assert.Equal(areShared, cards["random"].SequenceEqual(cards["b"]));
    }

    [Fact]
    public void Digest_IgnoresLanesAndFollowsTheSeed()
    {
        const string Sweep = "{seed: 1, game: {kind: kuhn, seats: 3}, players: [random, equilibrium], " +
            "format: gauntlet, repetitions: 50}";
        var digest = Play(Sweep).Digest;

        Assert.Equal(digest, InMemorySweep.Play(Sweep, lanes: 1)[0].Tally.Digest);
        Assert.Equal(digest, InMemorySweep.Play(Sweep, lanes: 7)[0].Tally.Digest);
        Assert.NotEqual(digest, Play(Sweep.Replace("seed: 1", "seed: 2")).Digest);
    }

    private static Tally Play(string yaml) => InMemorySweep.Play(yaml)[0].Tally;
}
