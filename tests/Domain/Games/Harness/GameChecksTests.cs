using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Randomness;
using Xunit.Sdk;

namespace DistSim.Games.Tests.Harness;

/// <summary>Shows that each of the harness's checks can fail.</summary>
public sealed class GameChecksTests
{
    [Fact]
    public void EveryCheck_PassesASoundGame()
    {
        var checks = With(Flaw.None);

        checks.RandomPlayIsLegalAndEnds();
        checks.MovesRoundTrip();
        checks.RecordsReplay();
        checks.LanesChangeNothing();
        checks.ForfeitsScoreAndReplay();
        checks.NobodyPeeks();
        checks.StrategyIsLegalAndRepeats(() => Playing(() => 0));
    }

    [Theory]
    [InlineData(Flaw.ShowsTheCard)]
    [InlineData(Flaw.ShowsTheSecretMove)]
    [InlineData(Flaw.ViewLeadsToTheState)]
    public void NobodyPeeks_FindsALeak(Flaw flaw) => AssertFails("Seat 1's view holds", With(flaw).NobodyPeeks);

    [Theory]
    [InlineData(Flaw.IllegalRandomMove, "is not legal")]
    [InlineData(Flaw.NeverEnds, "does not end")]
    public void RandomPlayIsLegalAndEnds_FindsBrokenRules(Flaw flaw, string complaint) =>
        AssertFails(complaint, With(flaw).RandomPlayIsLegalAndEnds);

    [Fact]
    public void MovesRoundTrip_FindsALostBit() =>
        AssertFails("read back changed", With(Flaw.LosesABitOfAMove).MovesRoundTrip);

    [Fact]
    public void RecordsReplay_FindsStateSharedBetweenGames() =>
        Assert.Throws<ReplayException>(With(Flaw.CountsItsGames).RecordsReplay);

    [Fact]
    public void LanesChangeNothing_FindsStateSharedBetweenGames() =>
        Assert.Throws<EqualException>(With(Flaw.CountsItsGames).LanesChangeNothing);

    [Fact]
    public void ForfeitsScoreAndReplay_FindsAScoreThatIsNoNumber() =>
        AssertFails("A score is NaN", With(Flaw.ForfeitScoresNaN).ForfeitsScoreAndReplay);

    [Fact]
    public void StrategyIsLegalAndRepeats_FindsAnIllegalMove() =>
        Assert.Throws<EmptyException>(() => With(Flaw.None).StrategyIsLegalAndRepeats(() => Playing(() => -1)));

    [Fact]
    public void StrategyIsLegalAndRepeats_FindsAStrategyThatIgnoresItsSeed()
    {
        var shared = new Rng(1);

        Assert.Throws<EqualException>(
            () => With(Flaw.None).StrategyIsLegalAndRepeats(() => Playing(() => shared.Below(4))));
    }

    private static IGameChecks With(Flaw flaw) => IGameChecks.For(new FlawedGame(flaw));

    private static Func<IStrategy<FlawedGame.SeatView, int>> Playing(Func<int> move) =>
        Scripted.Player<FlawedGame.SeatView, int>(_ => move());

    private static void AssertFails(string complaint, Action check) =>
        Assert.Contains(complaint, Assert.ThrowsAny<XunitException>(check).Message);
}
