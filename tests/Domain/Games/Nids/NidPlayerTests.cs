using DistSim.Core.Games;
using DistSim.Core.Randomness;
using DistSim.Games.RoShamBo;

namespace DistSim.Games.Tests.Nids;

public sealed class NidPlayerTests
{
    private static readonly GameSetting Thousand = GameSetting.Read("{kind: roshambo, rounds: 1000}");

    [Theory]
    [InlineData("nid", "rock", 990)]
    [InlineData("nid", "cycle", 980)]
    [InlineData("nid", "beat-last", 980)]
    [InlineData("nid", "frequency", 500)]
    [InlineData("nid-naive", "rock", 980)]
    [InlineData("nid-paper", "rock", 980)]
    [InlineData("nid-paper", "cycle", 950)]
    [InlineData("nid-paper", "beat-last", 850)]
    public void Player_ExploitsASimpleOpponent(string player, string opponent, int lead) =>
        Assert.InRange(Thousand.Play(games: 4, player, opponent).Average(game => game.Scores[0]), lead, 1000);

    [Fact]
    public void Nid_LeadsSimpleModelerByOver300InEveryMatch() => Assert.All(
        GameSetting.Read("{kind: roshambo, rounds: 3000}").Play(games: 20, "nid", "simple-modeler"),
        game => Assert.InRange(game.Scores[0], 301, 3000));

    [Fact]
    public void Nid_LeadsIocaine() =>
        Assert.InRange(Thousand.Play(games: 40, "nid", "iocaine").Average(game => game.Scores[0]), 15, 1000);

    [Fact]
    public void Nid_FindsAPatternFarLongerThanTwoRounds()
    {
        var rng = new Rng(1);
        Hand[] pattern = [.. Enumerable.Range(0, 150).Select(_ => Hands.Random(ref rng))];
        var repeater = Scripted.Player<RoShamBoView, Hand>(view => pattern[view.Round % pattern.Length]);

        Assert.InRange(Thousand.Play(games: 1, Thousand.Player("nid"), repeater)[0].Scores[0], 750, 1000);
    }

    [Fact]
    public void Nid_FallsBackOnTheEquilibriumAgainstACopyThatKnowsItsMind()
    {
        var create = (Func<IStrategy<RoShamBoView, Hand>>)Thousand.Player("nid");
        Func<IStrategy<RoShamBoView, Hand>> mindReader = () => new MindReader(create());

        Assert.InRange(Thousand.Play(games: 10, create, mindReader).Average(game => game.Scores[0]), -250, 0);
    }

    /// <summary>Runs a copy of its opponent, with dice of its own, and beats what the copy plays.</summary>
    private sealed class MindReader(IStrategy<RoShamBoView, Hand> copy) : IRoShamBoStrategy
    {
        public Hand Choose(in RoShamBoView view, ref Rng rng) =>
            copy.Choose(new RoShamBoView(view.Round, view.TheirLast, view.MyLast), ref rng).Counter();
    }
}
