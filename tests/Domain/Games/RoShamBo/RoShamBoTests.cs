using DistSim.Games.RoShamBo;

namespace DistSim.Games.Tests.RoShamBo;

public sealed class RoShamBoTests
{
    [Theory]
    [InlineData("PSR", "RPS", 3, -3)]
    [InlineData("RPS", "RPS", 0, 0)]
    [InlineData("RRR", "PPS", -1, 1)]
    [InlineData("P!PP", "RRRR", -2, 2)]
    [InlineData("P!PP", "R!RR", -2, -4)]
    public void Score_IsTheLeadAndAForfeitLosesTheRoundsLeft(string first, string second, double one, double other) =>
        Assert.Equal([one, other], Lasting(first.Length).Play(games: 1, Playing(first), Playing(second))[0].Scores);

    [Theory]
    [InlineData("rock", "RPSP", "RRRR")]
    [InlineData("cycle", "RRSSP", "RPSRP")]
    [InlineData("beat-last", "SPRRS", "PRSPP")]
    [InlineData("frequency", "SSPRSP", "RRRRR")]
    [InlineData("frequency", "RPPPP", "SS")]
    [InlineData("simple-modeler", "SP", "R")]
    [InlineData("simple-modeler", "RPSRPSRPSRPSRPSRPSRPSRPSRPSRPS", "PSRPSRPSR")]
    [InlineData("iocaine", "RRPSSRRPSSRRPSSRRPSSRRPSSRRPSS", "PPSRRPPSRR")]
    public void Choose_EndsWithTheMovesOfItsDefinition(string strategy, string theirs, string ending)
    {
        var game = Lasting(theirs.Length);

        var record = game.Play(games: 1, game.Player(strategy), Playing(theirs))[0];

        Assert.EndsWith(ending, game.MovesOf(record, seat: 0));
    }

    [Theory]
    [InlineData("simple-modeler", "rock", 980)]
    [InlineData("simple-modeler", "beat-last", 900)]
    [InlineData("iocaine", "cycle", 980)]
    [InlineData("iocaine", "beat-last", 950)]
    [InlineData("iocaine", "frequency", 300)]
    [InlineData("iocaine", "simple-modeler", 15)]
    public void Choose_ExploitsASimplerOpponent(string strategy, string opponent, double lead) =>
        Assert.InRange(Lasting(1000).Play(games: 30, strategy, opponent).Average(game => game.Scores[0]), lead, 1000);

    // The switch comes after the weights of later rounds would have overflowed, had they never been scaled down.
    [Theory]
    [InlineData("simple-modeler")]
    [InlineData("iocaine")]
    public void Choose_StillAdaptsLateInALongGame(string strategy)
    {
        var theirs = new string('R', 40_000) + new string('S', 500);
        var game = Lasting(theirs.Length);

        var record = game.Play(games: 1, game.Player(strategy), Playing(theirs))[0];

        Assert.EndsWith(new string('R', 300), game.MovesOf(record, seat: 0));
    }

    [Fact]
    public void Random_PlaysEachHandAThirdOfTheTime()
    {
        var game = Lasting(3000);

        var moves = game.MovesOf(game.Play("random", "rock"), seat: 0);

        Assert.All("RPS", hand => Assert.InRange(moves.Count(hand), 900, 1100));
    }

    private static GameSetting Lasting(int rounds) => GameSetting.Read($"{{kind: roshambo, rounds: {rounds}}}");

    private static Delegate Playing(string hands) =>
        Scripted.Player<RoShamBoView, Hand>(view => (Hand)"RPS".IndexOf(hands[view.Round]));
}
