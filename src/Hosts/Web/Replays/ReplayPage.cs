using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Games.Machiavelli;
using DistSim.Games.Trees;
using DistSim.Web.Markup;
using DistSim.Web.Reading;
using DistSim.Web.Sections;

namespace DistSim.Web.Replays;

/// <summary>One game, a step at a time. The address holds the step and seat, so any moment has a link.</summary>
internal sealed class ReplayPage(OpenSweep sweep, Moment moment)
{
    private const int MostLines = 100;

    private long Number => moment.Story.Game.Number;

    public static Page Draw(OpenSweep sweep, Query query)
    {
        var story = sweep.Story(query);
        var seat = query.Index("seat", story.Game.Players.Count);
        var end = story.Replay.Story.Count;
        var step = query.Index("step", end + 1) ?? Math.Min(1, end);
        return new ReplayPage(sweep, new Moment(story, seat, step)).Draw();
    }

    private Page Draw()
    {
        var (block, players) = (moment.Story.Block, moment.Story.Game.Players);
        var games = sweep.Links.Games(block.Tournament, players[0], players.Count > 1 ? players[1] : null);
        string[] place =
        [
            sweep.Outline.Describe(block.Tournament),
            block.Generation > 0 ? $"generation {block.Generation + 1}" : "",
            $"repetition {moment.Story.Game.Repetition}",
        ];
        var beliefs = BeliefsSection.Cards(moment.Story, moment.Seat, moment.Step, links: null);
        Html body =
            $"""
            <nav class="trail" aria-label="Way back">
            {Parts.Link(sweep.Outline.Name, sweep.Links.To("", block.Tournament))} / {Parts.Link("games", games)}</nav>
            <header class="heading">
            <h1>Game {Number} <small>{string.Join(" · ", place.Where(part => part != ""))}</small></h1>
            <div class="actions">{OtherGame("Previous game", Number - 1)}{OtherGame("Next game", Number + 1)}</div>
            </header>
            {Controls()}
            {Parts.Cards([Board(), Log(), Outcome(), .. beliefs])}
            """;
        return new Page($"{sweep.Outline.Name} · Game {Number}", "/", body);
    }

    /// <summary>A game that has no drawing of its own is told by the log alone.</summary>
    private Html Board()
    {
        var block = moment.Story.Block;
        var rules = sweep.Plans.RulesOf(block);
        return (rules, moment.End > 0 ? moment.At(1) : null) switch
        {
            (MachiavelliGame, _) => new MachiavelliBoard(moment).Draw(),
            (TreeGame tree, HandDealt) => new PokerTable(moment, tree).Draw(),
            (_, RoundPlayed) when moment.Story.Rounds is { } rounds => new RoundsBoard(moment, rounds).Draw(),
            (_, { } first) when TrailsBoard.Opens(first) => new TrailsBoard(moment).Draw(),
            _ => Html.Empty,
        };
    }

    private Html OtherGame(string text, long number) => Html.If(
        number >= 0 && number < sweep.Outline.Games,
        $"""<a class="button" href="{sweep.Links.Game(number)}">{text}</a>""");

    private Html Controls()
    {
        var seats = moment.Names.Select((name, seat) => new Choice(seat, $"seat {seat}: {name}"));
        var latest = moment.Stops.TakeLast(1).Select(Line).FirstOrDefault("Nothing has happened yet.");
        return $"""
            <form class="card filters stepper" action="{sweep.Links.Game(Number)}">
            <div class="steps">
            {Step("Home", "To the start", "«", 0)}{Step("ArrowLeft", "Step back", "‹", moment.Previous)}
            <button type="button" id="play" class="primary" title="Space">Play</button>
            {Step("ArrowRight", "Step on", "›", moment.Next)}{Step("End", "To the end", "»", moment.End)}
            </div>
            <input type="range" name="step" min="0" max="{moment.End}" value="{moment.Step}" aria-label="Step">
            <output aria-live="off">{Figures.Count(moment.Step)} of {Figures.Count(moment.End)}</output>
            {Parts.Select("Seen by", "seat", moment.Seat, seats.Prepend(new Choice(null, "everything")))}
            <noscript><button>Show</button></noscript>
            <p class="latest" aria-live="polite">{latest}</p>
            </form>
            """;

        Html Step(string key, string label, string sign, int step) =>
            $"""
            <a class="button" href="{sweep.Links.Game(Number, moment.Seat, step)}" data-key="{key}" data-in-place
             aria-label="{label}" title="{label}" aria-disabled="{(step == moment.Step ? "true" : "false")}">{sign}</a>
            """;
    }

    /// <summary>What follows the first line is a drawing for a terminal.</summary>
    private string Line(int step) => moment.At(step).Describe(moment.Names).Split('\n')[0].Trim();

    private Html Log()
    {
        var lines = Html.Each(moment.Stops.TakeLast(MostLines).Reverse(), step =>
            $"""
            <li value="{step}"><a href="{sweep.Links.Game(Number, moment.Seat, step)}" data-in-place
            >{Line(step)}</a></li>
            """);
        return Parts.Card(
            "What happened", $"""<ol class="log">{lines}</ol>""", $"The latest first. The arrow keys step.");
    }

    /// <summary>How the game ends, and the notes on the decision that led here.</summary>
    private Html Outcome()
    {
        var record = moment.Story.Game.Record;
        var notes = Html.Each(
            moment.Telling.Notes.Where(noted => noted.Happenings >= moment.Previous && noted.Happenings < moment.Step),
            noted => Html.Each(noted.Notes, note =>
                $"""
                <li>{moment.Names[noted.Seat]} noted <b>{note.Name}</b>:
                {string.Join(", ", note.Values.Select(value => Figures.Short(Math.Round(value, 4))))}</li>
                """));
        var forfeits = Html.Each(record.Forfeits, forfeit => Parts.Notice(
            $"{moment.Names[forfeit.Seat]} forfeits ({forfeit.Kind.Name()}): {forfeit.Reason}", isProblem: true));
        var scores =
            Parts.Facts(moment.Names.Zip(record.Scores, (name, score) => (name, (string?)Figures.Short(score))));
        return Parts.Card(
            "Final scores",
            $"""
            {scores}{forfeits}
            {Html.If(!notes.IsEmpty, $"""<h3>Notes on this move</h3><ul class="notes">{notes}</ul>""")}
            """);
    }
}
