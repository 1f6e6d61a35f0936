using DistSim.Core.Input;

namespace DistSim.Games.Tests.Matrix;

public sealed class MatrixStrategyTests
{
    // Matching on move 0 pays 2, and matching on move 1 pays 3.
    private const string Coordination = "payoffs: [[[2, 2], [0, 0]], [[0, 0], [3, 3]]], moves: [a, b]";

    [Theory]
    [InlineData("fixed", "0101", "AAA")]
    [InlineData("{strategy: fixed, move: B}", "0101", "BBB")]
    [InlineData("{strategy: fixed, move: 1}", "0101", "BBB")]
    [InlineData("best-reply", "001100", "AABBA")]
    [InlineData("fictitious-play", "0011000", "AAABBA")]
    [InlineData("regret-matching", "1111111111111", "BBB")]
    public void Choose_EndsWithTheMovesOfItsDefinition(string strategy, string theirs, string ending)
    {
        var game = GameSetting.Read($"{{kind: matrix, rounds: {theirs.Length}, {Coordination}}}");

        var record = game.Play(games: 1, MatrixGameTests.Playing(theirs), game.Player(strategy))[0];

        Assert.EndsWith(ending, game.MovesOf(record, seat: 1));
    }

    [Theory]
    [InlineData("fictitious-play")]
    [InlineData("regret-matching")]
    public void Choose_NearsMorrasEquilibriumInSelfPlay(string strategy)
    {
        var game = GameSetting.Read("{kind: matrix, rounds: 20000, payoffs: [[[2, -2], [-3, 3]], [[-3, 3], [4, -4]]]}");

        var record = game.Play(strategy, strategy);

        Assert.Equal(7.0 / 12, game.MovesOf(record, seat: 0).Count('0') / 20_000.0, tolerance: 0.02);
        Assert.Equal(7.0 / 12, game.MovesOf(record, seat: 1).Count('0') / 20_000.0, tolerance: 0.02);
    }

    [Fact]
    public void BestReply_BreaksTiesEvenly()
    {
        var game = GameSetting.Read("{kind: matrix, rounds: 3000, payoffs: [[[1, 0]], [[0, 0]], [[1, 0]], [[1, 0]]]}");

        var moves = game.MovesOf(game.Play("best-reply", "fixed"), seat: 0);

        Assert.All("023", move => Assert.InRange(moves.Count(move), 900, 1100));
    }

    [Fact]
    public void Fixed_RefusesAMoveThatSomeSeatLacks()
    {
        var game = GameSetting.Read("{kind: matrix, moves: [[stag, hare], [stay, go]]}");

        var error = Assert.Throws<InputException>(() => game.Player("{strategy: fixed, move: stag}"));

        Assert.Equal("in seat 1, unknown move 'stag'. Did you mean 'stay'?", error.Cause);
    }
}
