using DistSim.Core.Games;
using DistSim.Games.Machiavelli;
using DistSim.Games.Machiavelli.Cards;
using static DistSim.Games.Machiavelli.Cards.Character;
using static DistSim.Games.Machiavelli.Cards.District;

namespace DistSim.Games.Tests.Machiavelli;

public sealed class RuleTests
{
    private static readonly District[] SevenGreenAndBlue = [Temple, Church, Monastery, Tavern, Market, Docks, Harbour];

    [Fact]
    public void Deck_HoldsTheUsual65Districts()
    {
        var deck = Enum.GetValues<District>().SelectMany(district => Enumerable.Repeat(district, district.Copies()));

        var costs = deck.GroupBy(card => card.Colour(), (_, cards) => string.Concat(cards.Select(card => card.Cost())));

        Assert.Equal(["333334444555", "11122233355", "11111222222233344455", "11122233355", "23355556666"], costs);
    }

    [Theory]
    [InlineData(2, 0, "Pick 0:7, Pick 1:6, Discard 1:5, Pick 0:4, Discard 0:3, Pick 1:2")]
    [InlineData(3, 0, "Pick 0:7, Pick 1:6, Pick 2:5, Pick 0:4, Pick 1:3, Pick 2:2")]
    [InlineData(4, 2, "Pick 0:5, Pick 1:4, Pick 2:3, Pick 3:2")]
    [InlineData(5, 1, "Pick 0:6, Pick 1:5, Pick 2:4, Pick 3:3, Pick 4:2")]
    [InlineData(6, 0, "Pick 0:7, Pick 1:6, Pick 2:5, Pick 3:4, Pick 4:3, Pick 5:2")]
    [InlineData(7, 0, "Pick 0:7, Pick 1:6, Pick 2:5, Pick 3:4, Pick 4:3, Pick 5:2, Pick 6:2")]
    public void Draft_OffersEachSeatItsShare(int seats, int faceUp, string expected)
    {
        var game = new Scenario(new Rules { Seats = seats });
        var steps = new List<string>();
        for (; game.View.Phase != Phase.Gather; game.Play(game.View.Moves().First()))
        {
            steps.Add($"{game.View.Phase} {game.View.Seat}:{game.View.Offered.Count}");
        }

        Assert.Equal(expected, string.Join(", ", steps));
        Assert.Equal(faceUp, game.View.FaceUp.Count);
    }

    [Fact]
    public void Draft_LetsTheSeventhSeatTakeTheFaceDownCard()
    {
        var game = new Scenario(new Rules { Seats = 7 }).Luck(Assassin.Index());
        Assert.False(game.Allows(Move.Pick(Assassin)));

        game.Play([.. new[] { Thief, Magician, King, Bishop, Merchant, Architect, Assassin }.Select(Move.Pick)]);

        Assert.Equal((6, Assassin), (game.View.Seat, game.View.Calls.Current));
    }

    [Fact]
    public void Draft_WithTwoSeats_GivesEachTwoTurns()
    {
        var game = new Scenario(new Rules { Seats = 2 }).Play(
            Move.Pick(King), Move.Pick(Thief), Move.Discard(Merchant),
            Move.Pick(Bishop), Move.Discard(Architect), Move.Pick(Warlord));

        Assert.Equal([4, 4], game.FinishRound().View.Estates.Select(estate => estate.Gold));
    }

    [Theory]
    [InlineData(true, King)]
    [InlineData(false, Bishop)]
    public void Draft_PutsTheKingFaceUpOnlyIfTheRulesAllow(bool allows, Character faceUp)
    {
        var game = new Scenario(new Rules { AllowsFaceUpKing = allows }).Luck(King.Index());

        Assert.Equal(faceUp, game.View.FaceUp.First);
    }

    [Fact]
    public void DrawCards_KeepsOneOfTwoAndBuriesTheOther()
    {
        var game = new Scenario(Manor, Keep, Docks).Draft(Assassin).Play(Move.DrawCards);
        Assert.False(game.Allows(Move.Keep(Docks)));

        Assert.Equal(Districts.Of(Keep), game.Play(Move.Keep(Keep)).View.Hand);
        Assert.Equal([Docks, Manor], game.Board.Deck);
    }

    [Fact]
    public void DrawCards_TakesWhatIsLeftOfTheDeckAndThenIsIllegal()
    {
        var game = new Scenario(Manor).Draft(Assassin, Architect).Play(Move.DrawCards, Move.Keep(Manor));

        Assert.False(game.SkipTo(Architect).Allows(Move.DrawCards));
        Assert.True(game.Play(Move.TakeGold).View.Hand.IsEmpty);
    }

    [Fact]
    public void TakeGold_GetsNoMoreThanTheBankHas()
    {
        var game = new Scenario().Seat(5, gold: 29).Draft(Assassin, Thief).FinishRound();

        Assert.Equal([1, 0, 0, 0, 0, 29], game.View.Estates.Select(estate => estate.Gold));
    }

    [Fact]
    public void Build_NeedsTheCardAndTheGoldAndHappensOnceATurn()
    {
        var game = new Scenario().Seat(0, hand: [Manor, Temple, Tavern]).Draft(Assassin);
        Assert.False(game.Allows(Move.Build(Temple)));

        game.Play(Move.TakeGold);

        Assert.All([Manor, Church, (District)200], district => Assert.False(game.Allows(Move.Build(district))));
        Assert.False(game.Play(Move.Build(Temple)).Allows(Move.Build(Tavern)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Build_OfADuplicate_FollowsTheRules(bool allows)
    {
        var game =
            new Scenario(new Rules { Seats = 6, AllowsDuplicates = allows }).Seat(0, hand: [Temple], city: [Temple]);

        Assert.Equal(allows, game.Draft(Assassin).Play(Move.TakeGold).Allows(Move.Build(Temple)));
    }

    [Fact]
    public void Score_AddsTheBonusesAfterTheRoundOfTheEighthDistrict()
    {
        var game = new Scenario()
            .Seat(0, hand: [Watchtower], city: SevenGreenAndBlue)
            .Seat(1, hand: [Watchtower], city: SevenGreenAndBlue)
            .Seat(2, city: [Manor, Temple, Tavern, Prison, Keep])
            .Draft(Thief, Assassin);

        game.Play(Move.TakeGold, Move.Build(Watchtower), Move.EndTurn, Move.TakeGold, Move.Build(Watchtower));

        Assert.True(game.FinishRound().State.Waiting.IsEmpty);
        Assert.Equal([17 + 2, 17 + 4, 10 + 3, 0, 0, 0], game.Scores());
    }

    [Theory]
    [InlineData(TieBreak.Shared, false, new[] { 13.0, 13, 13 })]
    [InlineData(TieBreak.Gold, false, new[] { 13.5, 13, 13 })]
    [InlineData(TieBreak.Districts, false, new[] { 13, 13.5, 13 })]
    [InlineData(TieBreak.Character, false, new[] { 13, 13, 13.5 })]
    [InlineData(TieBreak.Shared, true, new[] { 1 / 3.0, 1 / 3.0, 1 / 3.0 })]
    [InlineData(TieBreak.Gold, true, new[] { 1.0, 0, 0 })]
    public void Score_SettlesATieByTheRules(TieBreak ties, bool paysForWinning, double[] expected)
    {
        var game = new Scenario(new Rules { Seats = 6, MaxRounds = 1, Ties = ties, PaysForWinning = paysForWinning })
            .Seat(0, gold: 5, city: [Manor, Temple, Tavern, Prison, Keep])
            .Seat(1, gold: 1, city: [Palace, Cathedral, Keep])
            .Seat(2, city: [Palace, Cathedral, Keep]);

        Assert.Equal(expected, game.Draft(Assassin, Thief, Warlord).FinishRound().Scores()[..3]);
    }

    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 1)]
    public void Score_GivesAForfeiterNothing(bool paysForWinning, double expected)
    {
        var game = new Scenario(new Rules { Seats = 2, PaysForWinning = paysForWinning });

        Assert.Equal([0, expected], game.Seat(0, city: [Palace]).Seat(1, city: [Manor]).Scores(SeatSet.Only(0)));
    }
}
