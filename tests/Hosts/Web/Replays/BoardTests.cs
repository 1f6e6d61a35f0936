using System.Text.RegularExpressions;
using DistSim.Games;
using DistSim.Games.Machiavelli.Story;
using DistSim.Games.Trees;
using DistSim.Reporting;
using DistSim.Web.Reading;
using DistSim.Web.Replays;

namespace DistSim.Web.Tests.Replays;

public sealed class BoardTests(PlayedJournal journal)
{
    private readonly JournalView _view = new(journal.Site.Journal, BuiltIn.Catalog);

    [Fact]
    public void Machiavelli_AfterEachRound_HasTheEstatesThatTheRulesAnnounce()
    {
        foreach (var story in Stories("cities"))
        {
            foreach (var (index, ended) in story.Replay.Story.Index().Where(step => step.Item is RoundEnded))
            {
                var everything = new MachiavelliSeats(4, new Moment(story, seat: null, index).Seen).Seats;
                var fromOne = new MachiavelliSeats(4, new Moment(story, seat: 1, index).Seen).Seats;

                Assert.Equal(((RoundEnded)ended).Estates, fromOne.Select(seat => seat.Estate));
                Assert.All(everything, seat => Assert.Equal(seat.HandSize, seat.Hand!.Value.Count));
                Assert.Equal([null, everything[1].Hand, null, null], fromOne.Select(seat => seat.Hand));
            }
        }
    }

    [Fact]
    public void Poker_TheLoserHasPutInWhatItLoses()
    {
        var rules = (TreeGame)_view.Open("poker").Plan.Tournament(0).Stages[0].Game;
        foreach (var story in Stories("poker").Where(story => story.Game.Record.Scores[0] < 0))
        {
            var table = new PokerTable(new Moment(story, seat: null, story.Replay.Story.Count), rules).Draw();

            Assert.Equal($"put in {-story.Game.Record.Scores[0]}", Regex.Match($"{table}", @"put in \d+").Value);
        }
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("&seat=0", 2)]
    public void Poker_AfterTheDeal_HidesTheBoardAndWhatTheSeatCannotSee(string seat, int hidden) => Assert.Equal(
        hidden, Regex.Count(journal.Site.Get($"/sweeps/poker/games/0?step=2{seat}").Text, "playing-card back"));

    [Fact]
    public void Moment_FromASeat_StepsOverWhatItDidNotSee()
    {
        var afterOwnCard = new Moment(Stories("poker").First(), seat: 0, step: 1);

        Assert.Equal((0, 3), (afterOwnCard.Previous, afterOwnCard.Next));
    }

    [Fact]
    public void ColoredTrails_IsDrawnAtEveryStep()
    {
        var story = Stories("trails").First();
        var squares = story.Replay.Story[0].ToJson()["squares"]!.AsArray().Sum(row => row!.AsArray().Count);

        Assert.All(
            Enumerable.Range(1, story.Replay.Story.Count),
            step => Assert.Equal(
                squares, Regex.Count($"{new TrailsBoard(new Moment(story, null, step)).Draw()}", "<rect ")));
    }

    private List<GameStory> Stories(string name)
    {
        var sweep = _view.Open(name);
        return [.. Enumerable.Range(0, (int)sweep.Outline.Games).Select(game => sweep.Story(game))];
    }
}
