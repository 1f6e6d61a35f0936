using DistSim.Games.Machiavelli;
using DistSim.Games.Machiavelli.Cards;
using static DistSim.Games.Machiavelli.Cards.Character;
using static DistSim.Games.Machiavelli.Cards.District;

namespace DistSim.Games.Tests.Machiavelli;

public sealed class PowerTests
{
    [Fact]
    public void Assassin_MakesItsVictimMissItsTurnInSilence()
    {
        var game = new Scenario().Draft(Assassin, Merchant).Play(Move.TakeGold, Move.Murder(Merchant)).SkipTo(Warlord);

        Assert.Equal(Calls.Nobody, game.View.Calls.HolderOf(Merchant));
        Assert.Equal(1, game.FinishRound().View.LastRound.HolderOf(Merchant));
        Assert.Equal(0, game.Board[1].Gold);
    }

    [Fact]
    public void Assassin_StrikesOnceAndNeverItself()
    {
        var game = new Scenario().Draft(Assassin).Play(Move.TakeGold);

        Assert.False(game.Allows(Move.Murder(Assassin)));
        Assert.False(game.Allows(Move.Rob(King)));
        Assert.False(game.Play(Move.Murder(King)).Allows(Move.Murder(Bishop)));
    }

    [Fact]
    public void Thief_TakesAllTheGoldWhenItsVictimIsCalled()
    {
        var game = new Scenario().Seat(1, gold: 5).Draft(Thief, Merchant).Play(Move.TakeGold, Move.Rob(Merchant));
        Assert.Equal(5, game.Board[1].Gold);

        game.SkipTo(Merchant);

        Assert.Equal(2 + 5, game.Board[0].Gold);
        Assert.Equal(1, game.Board[1].Gold);
    }

    [Fact]
    public void Thief_CannotRobTheAssassinOrItsVictim()
    {
        var game =
            new Scenario().Draft(Assassin, Thief).Play(Move.TakeGold, Move.Murder(King), Move.EndTurn, Move.TakeGold);

        var victims = game.View.Moves().Where(move => move.Kind == MoveKind.Rob).Select(move => move.Character);

        Assert.Equal([Magician, Bishop, Merchant, Architect, Warlord], victims);
    }

    [Fact]
    public void Magician_SwapsWholeHands()
    {
        var game = new Scenario().Seat(3, hand: [Manor, Keep]).Draft(Magician).SkipTo(Magician).Play(Move.TakeGold);
        Assert.False(game.Allows(Move.SwapHands(0)));
        Assert.False(game.Allows(Move.SwapHands(6)));

        game.Play(Move.SwapHands(3));

        Assert.Equal(Districts.Of(Manor, Keep), game.View.Hand);
        Assert.Equal(0, game.View.Estates[3].HandSize);
    }

    [Fact]
    public void Magician_RedrawsAnyOfItsCards()
    {
        var game = new Scenario(Palace, Docks, Prison).Seat(0, hand: [Manor, Manor, Keep]);
        game.Draft(Magician).SkipTo(Magician).Play(Move.TakeGold);
        Assert.False(game.Allows(Move.Redraw(Districts.Of(Keep, Keep))));

        game.Play(Move.Redraw(Districts.Of(Manor, Keep)));

        Assert.Equal(Districts.Of(Manor, Palace, Docks), game.View.Hand);
        Assert.Equal([Prison, Manor, Keep], game.Board.Deck);
    }

    [Theory]
    [InlineData(King, 1)]
    [InlineData(Bishop, 2)]
    [InlineData(Merchant, 3 + 1)]
    [InlineData(Warlord, 1)]
    public void Collect_PaysOnceForEachDistrictOfTheCharactersColour(Character character, int extra)
    {
        var game = new Scenario().Seat(0, city: [Manor, Temple, Church, Tavern, Market, Docks, Prison]);

        game.Draft(character).SkipTo(character).Play(Move.TakeGold, Move.Collect);

        Assert.Equal(2 + extra, game.Board[0].Gold);
        Assert.False(game.Allows(Move.Collect));
    }

    [Fact]
    public void Collect_CountsADistrictBuiltInTheSameTurn()
    {
        var game = new Scenario().Seat(0, hand: [Church]).Draft(Bishop).SkipTo(Bishop);

        Assert.Equal(1, game.Play(Move.TakeGold, Move.Build(Church), Move.Collect).Board[0].Gold);
    }

    [Fact]
    public void King_PicksFirstInTheNextRound() =>
        Assert.Equal(2, new Scenario().Draft(Thief, Bishop, King).FinishRound().View.Seat);

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void King_WhenMurdered_IsCrownedOnlyIfTheRulesSaySo(bool crowns, int crown)
    {
        var game = new Scenario(new Rules { Seats = 6, CrownsMurderedKing = crowns }).Draft(Assassin, King);

        Assert.Equal(0, game.Play(Move.TakeGold, Move.Murder(King)).SkipTo(Warlord).View.Crown);
        Assert.Equal(crown, game.FinishRound().View.Crown);
    }

    [Theory]
    [InlineData(King, false)]
    [InlineData(Bishop, true)]
    public void Bishop_IsSafeFromTheWarlordUnlessMurdered(Character murdered, bool isOpen)
    {
        var game = new Scenario().Seat(1, city: [Temple]).Draft(Assassin, Bishop, Warlord);

        game.Play(Move.TakeGold, Move.Murder(murdered)).SkipTo(Warlord).Play(Move.TakeGold);

        Assert.Equal(isOpen, game.Allows(Move.Destroy(1, Temple)));
    }

    [Fact]
    public void Architect_DrawsTwoMoreCardsAndBuildsUpToThree()
    {
        var game = new Scenario(Watchtower, Market, Keep).Seat(0, gold: 9, hand: [Temple, Tavern]);
        game.Draft(Architect).SkipTo(Architect).Play(Move.TakeGold);

        game.Play(Move.Build(Temple), Move.Build(Tavern), Move.Build(Watchtower));

        Assert.Equal(Districts.Of(Market), game.Board.HandOf(0));
        Assert.Equal(Warlord, game.View.Calls.Current);
    }

    [Fact]
    public void Warlord_DestroysOneDistrictForOneLessThanItsCost()
    {
        var game = new Scenario().Seat(1, city: [Manor, Castle, Temple]).Draft(Warlord, King).SkipTo(Warlord);
        Assert.False(game.Play(Move.TakeGold).Allows(Move.Destroy(1, Castle)));

        game.Play(Move.Destroy(1, Manor));

        Assert.Equal((0, Districts.Of(Castle, Temple)), (game.Board[0].Gold, game.Board[1].City));
        Assert.Equal([Manor], game.Board.Deck);
        Assert.False(game.Allows(Move.Destroy(1, Temple)));
    }

    [Fact]
    public void Warlord_CannotTouchAFinishedCity()
    {
        var game = new Scenario().Seat(1, hand: [Tavern], city: [Manor, Castle, Palace, Temple, Church, Docks, Keep]);
        game.Draft(Warlord, King).SkipTo(King).Play(Move.TakeGold, Move.Build(Tavern));

        Assert.False(game.SkipTo(Warlord).Play(Move.TakeGold).Allows(Move.Destroy(1, Temple)));
    }
}
