using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Inference;
using DistSim.Games.Machiavelli.Modeler;
using DistSim.Games.Machiavelli.Models;
using DistSim.Testing;
using static DistSim.Games.Machiavelli.Cards.Character;
using static DistSim.Games.Machiavelli.Cards.District;

namespace DistSim.Games.Tests.Machiavelli;

public sealed class ModelerBotTests
{
    private static readonly OpponentModel PicksFirst = new("first", new ByRank(-10), Calibration.None);
    private static readonly OpponentModel PicksLast = new("last", new ByRank(10), Calibration.None);

    [Theory]
    [InlineData(1, Warlord)]
    [InlineData(2, Architect)]
    public void Choose_TakesTheThiefAndRobsTheRichSeatsLikelyCharacter(int richSeat, Character victim)
    {
        var game = new Scenario().Seat(richSeat, gold: 12);

        Assert.Equal(Move.Rob(victim), FirstStrike(game));
    }

    [Fact]
    public void Choose_TakesTheAssassinAndMurdersTheSeatAboutToFinish()
    {
        var game =
            new Scenario().Seat(3, city: [Manor, Castle, Palace, Church, Market, Docks, Harbour]).Luck(Thief.Index());

        Assert.Equal(Move.Murder(Merchant), FirstStrike(game));
    }

    [Fact]
    public void EndRound_TellsTheModelledPlayersFromEachOtherAndFromAStranger()
    {
        var lineup = new Lineup([PicksFirst, PicksLast], seats: 4);
        var scene = new DraftScene(Crown: 0, CharacterSet.After(Merchant), [.. new Estate[4]], PickHistory.Empty);
        var offered = CharacterSet.All - CharacterSet.After(Bishop);
        var calls = new Calls { Current = Warlord }
            .Revealing(Thief, 0).Revealing(Magician, 1).Revealing(Assassin, 2).Revealing(Bishop, 3);
        var round = new SeatRound(scene, Seat: 0, [new Choice(offered, offered, Thief)], calls);

        for (var rounds = 0; rounds < 3; rounds++)
        {
            lineup.BeginRound(round);
            lineup.EndRound(round);
        }

        Assert.All(
            [lineup.Chance(1, model: null), lineup.Chance(2, PicksFirst), lineup.Chance(3, PicksLast)],
            chance => Assert.InRange(chance, 0.95, 1));
    }

    [Fact]
    public void Models_WinMoreOnTheSameDeals()
    {
        var match = InMemorySweep.Play("""
            name: test
            game: {kind: machiavelli, payoff: win}
            players:
              - {name: with, strategy: modeler-bot, model: public}
              - {name: without, strategy: modeler-bot, model: public, models: false}
              - {name: bot, strategy: resource-bot}
            learners: [{kind: public, trees: 20}]
            stages:
              - {name: training, pairings: [[with, bot, bot, bot, bot]], repetitions: 4}
              - name: match
                learners: []
                repetitions: 60
                pairings: [[with, bot, bot, bot, bot], [without, bot, bot, bot, bot]]
            """)[^1];

        Assert.InRange(match.Mean("with"), Math.Max(0.3, match.Mean("without") + 0.03), 1);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(7)]
    public void TakeNotes_GivesEachRivalItsShareOfTheCharacters(int seats)
    {
        var setting = GameSetting.Read($"{{kind: machiavelli, seats: {seats}, max-rounds: 4}}");
        Func<IStrategy<MachiavelliView, Move>> modeler = () => new ModelerBot([PicksFirst, PicksLast], seats);

        var game = GameSetting.Play(
            setting.Game, new([.. Enumerable.Repeat(modeler, seats)], GameSetting.Seeds(1), 0, 1, KeepsNotes: true))[0];

        var notes = setting.Game.Replay(game, new(TellsStory: true)).Notes.SelectMany(decision => decision.Notes);
        var totals = notes.Where(note => note.Name == "seat 1 holds").Select(note => Math.Round(note.Values.Sum(), 9));
        Assert.Empty(game.Forfeits);
        Assert.Equal([seats <= 3 ? 2 : 1], totals.Distinct());
    }

    /// <summary>The modeler has seat 0, and rightly expects the others to pick the last character on offer.</summary>
    private static Move FirstStrike(Scenario game)
    {
        var bot = new ModelerBot([PicksLast], seats: 6);
        var rng = new Rng(1);
        while (game.View.Seat != 0 || game.View.Phase != Phase.Act)
        {
            game.Play(game.View.Seat == 0 ? bot.Choose(game.View, ref rng) : game.View.Moves().Last());
        }

        return bot.Choose(game.View, ref rng);
    }

    private sealed class ByRank(double slope) : ITaste
    {
        public string Form => "rank";

        public Func<CharacterSet, double[]> Scores(DraftScene scene, int seat) =>
            _ => [.. Enumerable.Range(0, Characters.Count).Select(index => slope * index)];

        public JsonObject ToJson() => throw new NotSupportedException();
    }
}
