using System.Text.Json;
using DistSim.Games.Machiavelli;
using DistSim.Games.Machiavelli.Bots;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Story;
using static DistSim.Games.Machiavelli.Cards.Character;
using static DistSim.Games.Machiavelli.Cards.District;

namespace DistSim.Games.Tests.Machiavelli;

public sealed class PowerTimingTests
{
    private static readonly Rules AnyTime = new() { Seats = 6, AllowsPowersAtAnyTime = true };

    public static TheoryData<Character, string> Powers => new()
    {
        { Assassin, "murder king" },
        { Thief, "rob king" },
        { Magician, "swap-hands 1" },
        { Magician, "redraw manor" },
        { King, "collect" },
        { Warlord, "destroy 0 castle" },
    };

    [Theory]
    [MemberData(nameof(Powers))]
    public void Power_ByDefault_WaitsForGathering(Character character, string power)
    {
        var game = TurnOf(character, new Rules { Seats = 6 });

        Assert.Equal(["take-gold", "draw-cards"], Legal(game).Keys);
        var move = Legal(TurnOf(character, AnyTime))[power];
        Assert.False(game.Allows(move));
        Assert.True(game.Play(Move.TakeGold).Allows(move));
    }

    [Theory]
    [MemberData(nameof(Powers))]
    public void Power_AtAnyTime_MayComeFirst_AndComesOnce(Character character, string power)
    {
        var game = TurnOf(character, AnyTime);

        game.Play(Legal(game)[power]);

        Assert.Equal((character, Phase.Gather), (game.View.Calls.Current, game.View.Phase));
        Assert.DoesNotContain(power, Legal(game).Keys);
        Assert.DoesNotContain(power, Legal(game.Play(Move.TakeGold)).Keys);
    }

    [Theory]
    [MemberData(nameof(Powers))]
    public void Power_AtAnyTime_MayComeLater_ButNotBetweenDrawingAndKeeping(Character character, string power)
    {
        var game = TurnOf(character, AnyTime);
        var move = Legal(game)[power];

        Assert.False(game.Play(Move.DrawCards).Allows(move));
        Assert.True(game.Play(game.View.Moves().First()).Allows(move));
    }

    [Fact]
    public void BuildingAndEnding_StillWaitForGathering()
    {
        var game = TurnOf(King, AnyTime);

        Assert.Equal(["take-gold", "draw-cards", "collect"], Legal(game).Keys);
        Assert.False(game.Allows(Move.Build(Manor)) || game.Allows(Move.EndTurn));
    }

    [Fact]
    public void Architect_SeesItsTwoCardsBeforeItGathers_AndGetsNoMore()
    {
        var game = TurnOf(Architect, AnyTime);
        var hand = Districts.Of(Manor, Temple, Keep, Docks, Prison);

        Assert.Equal(hand, game.View.Hand);
        Assert.Equal(hand, game.Play(Move.TakeGold).View.Hand);
    }

    [Fact]
    public void Notation_ReadsAnUnlistedRedrawBeforeGathering()
    {
        var game = TurnOf(Magician, AnyTime);
        var answer = JsonSerializer.SerializeToElement("redraw manor keep");

        Assert.True(MachiavelliNotation.Instance.TryRead(game.View, answer, out var move));
        Assert.Equal(Districts.Of(Temple, Docks, Prison), game.Play(move).View.Hand);
    }

    [Fact]
    public void Bots_SwapFirst_AndThenGatherForTheNewHand()
    {
        var game = new Scenario(AnyTime, Docks, Prison).Seat(0, gold: 3).Seat(1, hand: [Temple]);
        game.Draft(Magician).SkipTo(Magician);

        Assert.Equal(Move.SwapHands(1), TurnStrategy.Choose(game.View));
        Assert.Equal(Move.DrawCards, TurnStrategy.Choose(game.Play(Move.SwapHands(1)).View));
    }

    [Fact]
    public void Bots_FinishTheirGames()
    {
        var setting = GameSetting.Read("{kind: machiavelli, powers: any-time}");

        var games = setting.Play(games: 8, "modeler-bot", "random-bot", "resource-bot", "citadels-bot", "know-all-bot");

        Assert.All(games, game =>
            Assert.NotEqual(Calls.Nobody, Assert.IsType<GameEnded>(setting.Story(game)[^1]).FirstToFinish));
        Assert.All(games, game => Assert.Empty(game.Forfeits));
    }

    private static Scenario TurnOf(Character character, Rules rules) => new Scenario(rules, Docks, Prison, Market)
        .Seat(0, gold: 4, hand: [Manor, Temple, Keep], city: [Castle])
        .Draft(character)
        .SkipTo(character);

    private static Dictionary<string, Move> Legal(Scenario game) =>
        MachiavelliNotation.Instance.Legal(game.View).ToDictionary(named => named.Name, named => named.Move);
}
