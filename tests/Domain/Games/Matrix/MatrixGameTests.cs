using DistSim.Core.Input;
using DistSim.Games.Matrix;

namespace DistSim.Games.Tests.Matrix;

public sealed class MatrixGameTests
{
    private const string TwoByThree = "[[[1, 2], [3, 4], [5, 6]], [[7, 8], [9, 10], [11, 12]]]";

    // Each of three seats earns 1 if it alone makes its move.
    private const string OddOneOut =
        "[[[[0, 0, 0], [0, 0, 1]], [[0, 1, 0], [1, 0, 0]]], [[[1, 0, 0], [0, 1, 0]], [[0, 0, 1], [0, 0, 0]]]]";

    [Fact]
    public void Score_ReadsRowsForTheFirstSeatAndColumnsForTheSecond() =>
        Assert.Equal([5 + 7, 6 + 8], Scores(TwoByThree, "01", "20"));

    [Fact]
    public void Score_PaysThreeSeats() => Assert.Equal([2, 0, 1], Scores(OddOneOut, "1000", "0100", "0110"));

    [Fact]
    public void Score_GivesTheOthersTheirBestAmongAForfeitersWorstOutcomes() =>
        Assert.Equal([2 + 0, 2 + 7], Scores("[[[2, 2], [0, 4]], [[0, 7], [1, 9]]]", "0!", "00"));

    [Fact]
    public void IsLegal_RefusesAMoveThatOnlyAnotherSeatHas() => Assert.Equal([1, 2], Scores(TwoByThree, "2", "2"));

    [Fact]
    public void Payoff_TakesAMoveForEachSeat()
    {
        var game = (MatrixGame)Read($"payoffs: {TwoByThree}").Game;

        Assert.Equal(10, game.Payoff(seat: 1, 1, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => game.Payoff(seat: 0, 0, 3));
    }

    [Theory]
    [InlineData("rounds: 1", false)]
    [InlineData("payoffs: [[[3, 3], [0, 5]], [[5, 0], [1, 1]]]", false)]
    [InlineData("payoffs: [[[3, 3], [0, 5]], [[5, 0], [1, 2]]]", true)]
    [InlineData("payoffs: [[[1, -1], [-1, 1]], [[-1, 1], [1, -1]]]", true)]
    [InlineData("moves: [[up, down], [left, right]]", true)]
    [InlineData($"payoffs: {TwoByThree}", true)]
    [InlineData($"payoffs: {OddOneOut}", false)]
    [InlineData("payoffs: [[[[1, 1, 2]]]]", true)]
    public void SeatsDiffer_UnlessTheTableIsSymmetric(string setting, bool differ) =>
        Assert.Equal(differ, Read(setting).Game.SeatsDiffer);

    [Fact]
    public void Start_TellsMovesByEachSeatsNames()
    {
        var game = Read($"rounds: 1, payoffs: {TwoByThree}, moves: [[up, down], [left, middle, right]]");

        var round = Assert.Single(game.Story(game.Play(games: 1, Playing("1"), Playing("2"))[0]));

        Assert.Equal("""{"moves":["down","right"]}""", round.ToJson().ToJsonString());
    }

    [Theory]
    [InlineData("payoffs: 3", "3", "rows of cells")]
    [InlineData("payoffs: [[3, 0], [5, 1]]", "[[3", "rows of cells")]
    [InlineData("payoffs: [[]]", "[]", "is empty")]
    [InlineData("payoffs: [[[1, 1], [2, 2]], [[3, 3]]]", "[[3", "has 2, but this one has 1")]
    [InlineData("payoffs: [[[1, 1], [2, 2, 2]]]", "[2", "needs 2 payoffs, but this one has 3")]
    [InlineData("payoffs: [[[1, 1], 7]]", "7", "must be a list")]
    [InlineData("payoffs: [[[1, lots]]]", "lots", "must be a number")]
    [InlineData("payoffs: [[[1, 2e12]]]", "2e12", "within ±1,000,000,000,000")]
    [InlineData("payoffs: [[[[[[[[[[1]]]]]]]]]]", "[", "the most is 8")]
    [InlineData("moves: [a, b, c]", "[a", "has 2 moves in payoffs, but this list names 3")]
    [InlineData("moves: [[a, b], [c]]", "[c", "seat 1 has 2 moves")]
    [InlineData("moves: [[a, b]]", "[[a", "each of the table's 2 seats")]
    [InlineData("moves: [hare, HARE]", "HARE", "named twice")]
    public void Create_PointsAtWhatIsWrong(string setting, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Read(setting));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(Yaml(setting).IndexOf(place, StringComparison.Ordinal) + 1, error.Position?.Column);
    }

    [Theory]
    [InlineData(TwoByThree)]
    [InlineData(OddOneOut)]
    public void NestedPayoffs_NormaliseToWhatWasWritten(string table) => Assert.Equal(
        table.Replace(" ", ""), NestedPayoffs.Read(YamlReader.Read(table, "table")).ToJson().ToJsonString());

    /// <param name="moves">A digit for each round. Anything else is an illegal move.</param>
    internal static Delegate Playing(string moves) => Scripted.Player<MatrixView, int>(view => moves[view.Round] - '0');

    private static string Yaml(string setting) => $"{{kind: matrix, {setting}}}";

    private static GameSetting Read(string setting) => GameSetting.Read(Yaml(setting));

    private static double[] Scores(string table, params string[] moves) =>
        Read($"rounds: {moves[0].Length}, payoffs: {table}").Play(games: 1, Array.ConvertAll(moves, Playing))[0].Scores;
}
