using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Games.Machiavelli.Learners;
using DistSim.Games.Machiavelli.Models;
using DistSim.Games.Machiavelli.Story;
using static DistSim.Games.Machiavelli.Cards.Character;

namespace DistSim.Games.Tests.Machiavelli;

public sealed class InferenceTests
{
    public static TheoryData<int> SeatCounts => [2, 3, 4, 5, 6, 7];

    [Theory]
    [MemberData(nameof(SeatCounts))]
    public void AllIn_RecoversWhatEveryOtherSeatWasOffered(int seats)
    {
        foreach (var (game, story) in Watch(seats, games: 2 * seats))
        {
            var truth = story.OfType<CharactersOffered>()
                .Zip(story.OfType<CharacterChosen>().Where(choice => !choice.IsDiscard))
                .Select(pick => (pick.First.Seat, pick.First.Passed.With(pick.First.FaceDown), pick.Second.Character))
                .Where(pick => pick.Seat != game.Rounds[0].Seat);

            var deduced =
                game.Rounds.SelectMany(RevealedPick.AllIn).Select(pick => (pick.Seat, pick.Offered, pick.Chosen));

            Assert.Equal(truth, deduced);
        }
    }

    /// <summary>
    /// Brute force: deal the eight cards in every order, and keep the orders that the seat cannot rule out.
    /// </summary>
    [Theory]
    [InlineData(2, 0, 1)]
    [InlineData(3, 1)]
    [InlineData(5, 0, 1, 2, 3, 4)]
    [InlineData(7, 2, 6)]
    public void Belief_MatchesBayesRuleOverEveryOrderOfTheCards(int seats, params int[] watchers)
    {
        var odds = Enumerable.Range(0, seats).Select(seat => new PickOdds(offered => Skewed(offered, seat))).ToArray();
        foreach (var (game, _) in Watch(seats, games: seats).Where((_, seat) => watchers.Contains(seat)))
        {
            var finished = game.Rounds[0];
            var round = finished with { Calls = finished.Calls.UpTo((Character)((finished.Seat + 1) % 3 * 2)) };
            var drafts = Orders(CharacterSet.All - round.Scene.FaceUp)
                .SelectMany(order => Deal(order, round, odds))
                .Where(draft => draft.Weight > 0)
                .ToList();

            var belief = new Belief(round, odds);

            foreach (var character in CharacterSet.All)
            {
                Assert.Equal(Share(draft => draft.FaceDown == character), belief.LayFaceDown(character), 1e-12);
                Assert.All(Enumerable.Range(0, seats), seat => Assert.Equal(
                    Share(draft => draft.Picks.HolderOf(character) == seat), belief.Holds(seat, character), 1e-12));
            }

            double Share(Func<Dealt, bool> holds) => drafts.Where(holds).Sum(d => d.Weight) / drafts.Sum(d => d.Weight);
        }
    }

    [Fact]
    public void Belief_LearnsFromASilentCallButNotFromAMurderedOne()
    {
        var passed = CharacterSet.After(Magician);
        var scene = new DraftScene(Crown: 0, CharacterSet.Only(Assassin), [.. new Estate[5]], PickHistory.Empty);
        var round = new SeatRound(scene, Seat: 1, [new Choice(passed, passed, King)], default);

        Assert.Equal(0.5, HoldsMagician(default), 1e-12);
        Assert.Equal(1, HoldsMagician(new Calls { Current = Thief }), 1e-12);
        Assert.Equal(0.5, HoldsMagician(new Calls { Current = Thief, Murdered = Thief }), 1e-12);

        double HoldsMagician(Calls calls) => new Belief(round with { Calls = calls }, odds: null).Holds(0, Magician);
    }

    [Theory]
    [MemberData(nameof(SeatCounts))]
    public void ChainGuess_NamesOnlyCharactersThatASeatCouldHold(int seats)
    {
        var rng = new Rng(1);
        foreach (var round in Watch(seats, games: seats).SelectMany(watched => watched.Game.Rounds))
        {
            var guesses = ChainGuess.Of(round.AtOwnPick, (_, offered, ref luck) => offered.Draw(ref luck), ref rng);

            var belief = new Belief(round.AtOwnPick, odds: null);
            Assert.All(Enumerable.Range(0, seats).Where(seat => seat != round.Seat), seat =>
            {
                Assert.Equal(round.Calls.HeldBy(seat).Count, guesses.HeldBy(seat).Count);
                Assert.All(guesses.HeldBy(seat).ToArray(), guess => Assert.True(belief.Holds(seat, guess) > 0));
            });
        }
    }

    [Fact]
    public void Fit_FindsTheSharpnessBehindThePicks()
    {
        var rng = new Rng(1);
        var picks = Enumerable.Range(0, 2000).Select(_ =>
        {
            var scores = Enumerable.Range(0, Characters.Count).Select(_ => rng.NextUnit()).ToArray();
            var chosen = ChainGuess.Draw(CharacterSet.All, [.. scores.Select(score => Math.Exp(4 * score))], ref rng);
            return new ScoredPick(scores, CharacterSet.All, chosen);
        });

        Assert.Equal(4, Calibration.Fit([.. picks]).Sharpness, tolerance: 0.1);
    }

    [Fact]
    public void Margin_CountsRepetitionsAndNotGuesses()
    {
        var rate = new HitRate();
        for (var game = 0; game < 200; game++)
        {
            rate.Add(CharacterSet.All, game % 2 == 0 ? CharacterSet.All : default);
            rate.EndGame(repetition: game % 100);
        }

        Assert.Equal(1.984217 * Math.Sqrt(0.25 / 99), rate.Margin, tolerance: 1e-12);
    }

    private static IEnumerable<(WatchedGame Game, IReadOnlyList<Happening> Story)> Watch(int seats, int games)
    {
        var setting = GameSetting.Read($"{{kind: machiavelli, seats: {seats}}}");
        string[] players = [.. Enumerable.Repeat("random-bot", seats)];
        return setting.Play(games, players).Select((record, number) =>
        {
            var replay =
                (Replay<MachiavelliView, Move>)setting.Game.Replay(record, new ReplayOptions(TellsStory: true));
            return (WatchedGame.Of(replay.SeenFrom(SeatSet.All(seats), players), number), replay.Story);
        });
    }

    private static double[] Skewed(CharacterSet offered, int seat)
    {
        var weights =
            CharacterSet.All.ToArray().Select(card => offered.Contains(card) ? 1.0 + (((int)card + seat) % 5) : 0);
        return [.. weights.Select(weight => weight / weights.Sum())];
    }

    private static IEnumerable<Character[]> Orders(CharacterSet cards) => cards.IsEmpty
        ? [[]]
        : from first in cards.ToArray() from rest in Orders(cards.Without(first)) select (Character[])[first, .. rest];

    /// <summary>
    /// The first card goes face down and the others to the steps. A seventh seat may take either end.
    /// </summary>
    private static IEnumerable<Dealt> Deal(Character[] order, SeatRound round, PickOdds[] odds)
    {
        yield return Deal(order[0], order[1..], round, odds);
        if (round.Scene.Seats == 7)
        {
            yield return Deal(order[0], [.. order[1..^1], order[0]], round, odds);
        }
    }

    private static Dealt Deal(Character faceDown, Character[] taken, SeatRound round, PickOdds[] odds)
    {
        var (picks, weight, own) = (default(Calls), 1.0, new List<Choice>());
        var passed = (CharacterSet.All - round.Scene.FaceUp).Without(faceDown);
        foreach (var (index, step) in round.Scene.Order.Steps.Index())
        {
            var seat = (round.Scene.Crown + step.Position) % round.Scene.Seats;
            var offered = step.OffersFaceDown ? passed.With(faceDown) : passed;
            own.AddRange(seat == round.Seat ? [new Choice(passed, offered, taken[index])] : []);
            weight *= seat == round.Seat || step.IsDiscard ? 1 : odds[seat].Among(offered)[taken[index].Index()];
            picks = step.IsDiscard ? picks : picks.Revealing(taken[index], seat);
            passed = passed.Without(taken[index]);
        }

        var shown = (round.Calls with { Holders = picks.Holders }).UpTo(round.Calls.Current);
        return new Dealt(faceDown, picks, own.SequenceEqual(round.Choices) && shown == round.Calls ? weight : 0);
    }

    private readonly record struct Dealt(Character FaceDown, Calls Picks, double Weight);
}
