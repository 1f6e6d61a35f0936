namespace DistSim.Games.Tests.Repeated;

public sealed class RepeatedStateTests
{
    [Theory]
    [InlineData("dilemma, noise: 0.1", "gradual", "generous-tit-for-tat")]
    [InlineData("matrix", "regret-matching", "fictitious-play")]
    [InlineData("roshambo", "iocaine", "simple-modeler")]
    public void EndRound_AllocatesOnlyTheTape(string kind, string first, string second)
    {
        BytesToPlay(rounds: 10);

        // The tape takes half a byte a round, and doubles as it grows. The smallest object would take 24.
        Assert.InRange(BytesToPlay(rounds: 20_000) - BytesToPlay(rounds: 10), 0, 4 * 20_000);

        long BytesToPlay(int rounds)
        {
            var game = GameSetting.Read($"{{kind: {kind}, rounds: {rounds}}}");
            var before = GC.GetAllocatedBytesForCurrentThread();
            game.Play(first, second);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void Score_HoldsTheLargestPayoffForTheLongestGame()
    {
        var game = GameSetting.Read("{kind: dilemma, rounds: 10000000, payoffs: {sucker: -1e12, temptation: 1e12}}");

        var record = game.Play(games: 1, Dilemma.DilemmaScript.Playing("C!"), game.Player("defector"))[0];

        Assert.Equal([-1e19, 1e19], record.Scores);
    }
}
