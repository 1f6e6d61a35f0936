using static DistSim.Games.Tests.Dilemma.DilemmaScript;

namespace DistSim.Games.Tests.Dilemma;

public sealed class DilemmaStrategyTests
{
    [Theory]
    [InlineData("cooperator", "CDDC", "CCCC")]
    [InlineData("defector", "CDDC", "DDDD")]
    [InlineData("alternator", "CCDDC", "CDCDC")]
    [InlineData("tit-for-tat", "CDDCC", "CCDDC")]
    [InlineData("suspicious-tit-for-tat", "CDDCC", "DCDDC")]
    [InlineData("anti-tit-for-tat", "CDDCC", "CDCCD")]
    [InlineData("bully", "CDDCC", "DDCCD")]
    [InlineData("grudger", "CCDCC", "CCCDD")]
    [InlineData("win-stay-lose-shift", "CDCDDC", "CCDDCD")]
    [InlineData("tit-for-2-tats", "DCDDDCC", "CCCCDDC")]
    [InlineData("two-tits-for-tat", "DCCDDCCC", "CDDCDDDC")]
    [InlineData("hard-tit-for-tat", "DCCCDCDCCCC", "CDDDCDDDDDC")]
    [InlineData("go-by-majority", "DCCDDC", "CDCCCD")]
    [InlineData("hard-go-by-majority", "DCCDDC", "DDDCDD")]
    [InlineData("prober", "DCCCDC", "DCCDDD")]
    [InlineData("prober", "CDCCDC", "DCCCCD")]
    [InlineData("prober", "CCDCDC", "DCCDCD")]
    [InlineData("gradual", "DDCCDCCCCCC", "CDCCCDDDCCC")]
    [InlineData("original-gradual", "DDCCDCCCCCC", "CDCCCDDCCCC")]
    [InlineData("{strategy: generous-tit-for-tat, forgiveness: 0}", "CDDCC", "CCDDC")]
    [InlineData("{strategy: generous-tit-for-tat, forgiveness: 1}", "CDDCC", "CCCCC")]
    public void Choose_FollowsTheDefinition(string strategy, string theirs, string expected) =>
        Assert.Equal(expected, Versus(strategy, theirs, noise: 0));

    // With a noise of 1 every move comes out reversed, so the opponent here plays all C.
    [Theory]
    [InlineData("alternator", "DDDD", "DDDD")]
    [InlineData("win-stay-lose-shift", "DDDD", "DCDC")]
    [InlineData("tit-for-tat", "DDDD", "DDDD")]
    public void Choose_AnswersTheMovesAsPlayed(string strategy, string theirChoices, string played) =>
        Assert.Equal(played, Versus(strategy, theirChoices, noise: 1));

    [Theory]
    [InlineData("random", 0.5)]
    [InlineData("{strategy: random, cooperation: 0.9}", 0.9)]
    [InlineData("generous-tit-for-tat", 1.0 / 3)]
    public void Choose_CooperatesWithADefectorAtItsRate(string strategy, double rate)
    {
        var moves = Versus(strategy, new string('D', 10_000), noise: 0);

        Assert.Equal(rate, moves.Count('C') / 10_000.0, tolerance: 0.015);
    }

    private static string Versus(string strategy, string theirs, int noise)
    {
        var game = GameSetting.Read($"{{kind: dilemma, rounds: {theirs.Length}, noise: {noise}}}");
        return game.MovesOf(game.Play(games: 1, game.Player(strategy), Playing(theirs))[0], seat: 0);
    }
}
