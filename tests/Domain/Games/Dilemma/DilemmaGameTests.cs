using DistSim.Core.Games;
using DistSim.Core.Input;
using static DistSim.Games.Tests.Dilemma.DilemmaScript;

namespace DistSim.Games.Tests.Dilemma;

public sealed class DilemmaGameTests
{
    [Fact]
    public void Score_PaysEachOutcome() => Assert.Equal(
        [1231, 1321],
        Scores("payoffs: {reward: 1000, sucker: 100, temptation: 10, punishment: 1}", "CCCDDDD", "CDDCCCD"));

    [Fact]
    public void Score_DrawsWhenFractionsComeInAnotherOrder()
    {
        // In floating point, 0.1 + 0.2 + 0.3 is not 0.3 + 0.2 + 0.1.
        var scores = Scores("payoffs: {sucker: 0.1, reward: 0.2, temptation: 0.3}", "CCD", "DCC");

        Assert.Equal([0.6, 0.6], scores);
    }

    [Theory]
    [InlineData("CC!C", "CCCC", 6, 16)]
    [InlineData("DDDD", "C!CC", 20, 0)]
    [InlineData("C!CC", "C!CC", 3, 3)]
    public void Score_GivesAForfeiterItsWorstInTheRoundsLeft(string first, string second, double one, double other) =>
        Assert.Equal([one, other], Scores("noise: 0", first, second));

    [Fact]
    public void Apply_FlipsEachMoveWithTheChanceOfNoise()
    {
        var game = GameSetting.Read("{kind: dilemma, rounds: 10000, noise: 0.2}");
        var record = game.Play("cooperator", "cooperator");
        var rounds = game.MovesOf(record, seat: 0).Zip(game.MovesOf(record, seat: 1)).ToList();

        Assert.InRange(rounds.Count(round => round == ('D', 'C')), 1490, 1710);
        Assert.InRange(rounds.Count(round => round == ('C', 'D')), 1490, 1710);
        Assert.InRange(rounds.Count(round => round == ('D', 'D')), 340, 460);
    }

    [Theory]
    [InlineData("0", 50)]
    [InlineData("0.05", 100)]
    public void Write_TakesABitForEachMoveAndEachDrawOfNoise(string noise, int bytes) => Assert.Equal(
        bytes, GameSetting.Read($"{{kind: dilemma, noise: {noise}}}").Play("random", "random").Tape.Length);

    [Fact]
    public void Start_TellsEachRoundWithTheTotalsSoFar()
    {
        var game = GameSetting.Read("{kind: dilemma, rounds: 2}");

        var last = Assert.IsType<RoundPlayed>(game.Story(game.Play("alternator", "cooperator"))[^1]);

        Assert.Equal("Round 2: a plays defect (8), b plays cooperate (3)", last.Describe(["a", "b"]));
    }

    [Theory]
    [InlineData("rounds: 0")]
    [InlineData("rounds: 10000001")]
    [InlineData("noise: 1.01")]
    [InlineData("payoffs: {reward: -2e12}")]
    public void Create_RefusesAValueOutOfRange(string setting) =>
        Assert.Throws<InputException>(() => GameSetting.Read($"{{kind: dilemma, {setting}}}"));

    private static double[] Scores(string setting, string first, string second) => GameSetting
        .Read($"{{kind: dilemma, rounds: {first.Length}, {setting}}}")
        .Play(games: 1, Playing(first), Playing(second))[0]
        .Scores;
}
