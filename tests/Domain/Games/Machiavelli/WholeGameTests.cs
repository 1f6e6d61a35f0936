using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Play;
using DistSim.Games.Machiavelli.Story;
using DistSim.Games.Tests.Harness;

namespace DistSim.Games.Tests.Machiavelli;

public sealed class WholeGameTests
{
    private static readonly string[] Bots =
        ["random-bot", "sequence-bot", "resource-bot", "citadels-bot", "know-all-bot"];

    private static readonly Districts FullDeck = Districts.Of(
        [.. Enum.GetValues<District>().SelectMany(district => Enumerable.Repeat(district, district.Copies()))]);

    public static TheoryData<int> SeatCounts => [2, 3, 4, 5, 6, 7];

    [Theory]
    [MemberData(nameof(SeatCounts))]
    public void Apply_ConservesCardsAndGold(int seats)
    {
        for (var seed = 0UL; seed < 16; seed++)
        {
            var game = new MachiavelliGame(
                new Rules { Seats = seats, AllowsDuplicates = seed % 2 == 0, AllowsPowersAtAnyTime = seed % 4 < 2 });
            var state = (MachiavelliState)game.Start(Chance(seed), story: null);
            var rng = new Rng(~seed);
            while (!state.Waiting.IsEmpty)
            {
                var view = ViewOf(state);
                var held = view.Estates.Select((estate, seat) => estate.City + state.Board.HandOf(seat));
                var loose = view.Drawn + Districts.Of([.. state.Board.Deck]);
                Assert.Equal(FullDeck, held.Aggregate(loose, (all, cards) => all + cards));
                Assert.True(view.Bank >= 0 && view.Estates.All(estate => estate.Gold >= 0));
                Assert.Equal(30, view.Bank + view.Estates.Sum(estate => estate.Gold));
                Apply(state, game.RandomMove(view, ref rng));
            }
        }
    }

    [Theory]
    [MemberData(nameof(SeatCounts))]
    public void Bots_FinishACityInEveryGame(int seats)
    {
        var setting = GameSetting.Read($"{{kind: machiavelli, seats: {seats}}}");
        var mixed = Enumerable.Range(0, seats).Select(seat => Bots[seat % Bots.Length]).ToArray();
        var tables = Bots.Select(bot => Enumerable.Repeat(bot, seats).ToArray()).Append(mixed);

        var endings =
            tables.SelectMany(table => setting.Play(games: 12, table)).Select(game => setting.Story(game)[^1]);

        Assert.All(endings, ending => Assert.NotEqual(Calls.Nobody, Assert.IsType<GameEnded>(ending).FirstToFinish));
    }

    /// <summary>At one moment of each game, every card that the seat cannot see is dealt again.</summary>
    [Theory]
    [MemberData(nameof(SeatCounts))]
    public void View_StaysTheSameWhenHiddenCardsMove(int seats)
    {
        var game = new MachiavelliGame(new Rules { Seats = seats });
        for (var seed = 0UL; seed < 20; seed++)
        {
            var rng = new Rng(~seed);
            var state = (MachiavelliState)game.Start(Chance(seed), story: null);
            var twin = (MachiavelliState)game.Start(Chance(seed), story: null);
            for (var steps = rng.Below(150); steps > 0 || ViewOf(state).Phase != Phase.Gather; steps--)
            {
                var move = game.RandomMove(ViewOf(state), ref rng);
                Apply(state, move);
                Apply(twin, move);
            }

            RedealAllBut(ViewOf(twin).Seat, twin.Board);
            var isArchitect = ViewOf(state).Calls.Current == Character.Architect;
            Apply(state, Move.TakeGold);
            Apply(twin, Move.TakeGold);

            // The Architect has just drawn, and so has seen other cards.
            var (view, other) = (ViewOf(state), ViewOf(twin));
            Assert.True(Deep.Equal(view, isArchitect ? other with { Hand = view.Hand } : other));
        }
    }

    [Theory]
    [MemberData(nameof(SeatCounts))]
    public void View_StaysTheSameWhenAPickAndTheFaceDownCardChangePlaces(int seats)
    {
        var rules = new Rules { Seats = seats };
        var faceUp = new int[DraftOrder.For(seats).FaceUpCount];
        var one = new Scenario(rules).Luck([.. faceUp, 0]);
        var other = new Scenario(rules).Luck([.. faceUp, 1]);
        Assert.NotEqual(one.View.Offered.First, other.View.Offered.First);

        Assert.True(Deep.Equal(one.Play(one.View.Moves().First()).View, other.Play(other.View.Moves().First()).View));
    }

    [Fact]
    public void Story_KeepsHandsAndPicksToTheirSeat()
    {
        var setting = GameSetting.Read("{kind: machiavelli}");

        var story = setting.Story(setting.Play(Bots));

        Assert.All(story.OfType<CardsSeen>(), seen => Assert.Equal(SeatSet.Only(seen.Seat), seen.Audience));
        Assert.All(story.OfType<CharacterChosen>(), pick => Assert.Equal(SeatSet.Only(pick.Seat), pick.Audience));
        Assert.All(story.OfType<PutFaceDown>(), card => Assert.True(card.Audience.IsEmpty));
        Assert.Matches("^Round 1: random-bot has the crown. Face up: [A-Z][a-z]+$", story[5].Describe(Bots));
    }

    [Fact]
    public void SequenceBot_PicksTheFirstCharacterOnOffer()
    {
        var setting = GameSetting.Read("{kind: machiavelli}");

        var story = setting.Story(setting.Play([.. Enumerable.Repeat("sequence-bot", 5)]));

        Assert.Equal(
            story.OfType<CharactersOffered>().Select(offer => offer.Passed.First),
            story.OfType<CharacterChosen>().Select(pick => pick.Character));
    }

    [Fact]
    public void TurnStrategy_BeatsRandomTurnsEvenWithRandomPicks()
    {
        var setting = GameSetting.Read("{kind: machiavelli, payoff: win}");
        Func<IStrategy<MachiavelliView, Move>> aimless = () => new Aimless((MachiavelliGame)setting.Game);

        var games = setting.Play(games: 100, aimless, aimless, setting.Player("random-bot"), aimless, aimless);

        Assert.InRange(games.Average(game => game.Scores[2]), 0.7, 1);
    }

    private static RecordingChance Chance(ulong seed) => new(new Rng(seed), new TapeWriter());

    private static MachiavelliView ViewOf(MachiavelliState state) => state.View(int.Log2((int)state.Waiting.Bits));

    private static void Apply(MachiavelliState state, Move move) => state.Apply([.. Enumerable.Repeat(move, 7)]);

    private static void RedealAllBut(int seat, Board board)
    {
        foreach (var other in Enumerable.Range(0, board.Estates.Length).Where(other => other != seat))
        {
            board.PutUnderDeck(board.HandOf(other));
            board.SetHand(other, board.Draw(board[other].HandSize));
        }
    }

    private sealed class Aimless(MachiavelliGame game) : IStrategy<MachiavelliView, Move>
    {
        public Move Choose(in MachiavelliView view, ref Rng rng) => game.RandomMove(view, ref rng);
    }
}
