using DistSim.Core.Sweeps;
using DistSim.Reporting;
using DistSim.Web.Markup;
using DistSim.Web.Reading;
using DistSim.Web.Sections;

namespace DistSim.Web.Pages;

/// <summary>The views that show one tournament, under controls that choose its point of the grid.</summary>
internal static class TournamentViews
{
    /// <summary>A longer axis is not offered as a list.</summary>
    public const int MostChoices = 500;

    public static Html Standings(OpenSweep sweep, Query query) =>
        Draw(sweep, query, "", tournament => new StandingsSection(tournament, sweep.Links).Draw());

    public static Html Ratings(OpenSweep sweep, Query query) =>
        Draw(sweep, query, "ratings", tournament => RatingsSection.Draw(sweep.Report.Ratings(tournament)));

    public static Html Learning(OpenSweep sweep, Query query) => Draw(sweep, query, "learning", tournament =>
    {
        List<Html> cards =
            [.. BeliefsSection.Samples(sweep, tournament, sweep.Links), .. LearningSection.Cards(tournament)];
        return cards.Count > 0 ? Parts.Cards(cards) : Parts.Blank(
            "Nothing learned here",
            $"""
            Learning curves, confusion matrices and beliefs appear when a sweep with <code>learners</code> or
            <code>generations</code> has finished a generation.
            """);
    });

    /// <summary>A control for each axis, whose options are the tournaments that differ on that axis alone.</summary>
    /// <param name="sweep">Whose grid it is.</param>
    /// <param name="view">Where the controls lead.</param>
    /// <param name="tournament">The one that is shown.</param>
    /// <param name="kept">Hidden fields for the rest of the address.</param>
    public static Html Picker(OpenSweep sweep, string view, int tournament, Html kept)
    {
        var (outline, path) = (sweep.Outline, sweep.Links.To(view));
        var selects = outline.Point(tournament)
            .Select((value, axis) => (value, axis))
            .Where(each => outline.Axes[each.axis].Values.Count <= MostChoices)
            .Select(each => Parts.Select(each.value.Path, "tournament", tournament, Choices(each.axis, each.value)));
        var number = Parts.Number("Tournament", "tournament", tournament, 0, outline.Tournaments - 1);
        var forms = Html.Each(selects.Append(number), control => Parts.Filters(path, control, kept));
        return Html.If(outline.Axes.Count > 0, $"""<div class="picker">{forms}</div>""");

        IEnumerable<Choice> Choices(int axis, GridValue current)
        {
            var stride = outline.Axes.Skip(axis + 1).Aggregate(1, (product, later) => product * later.Values.Count);
            return outline.Axes[axis].Texts.Select((text, index) =>
                new Choice(tournament + ((index - current.Index) * stride), text));
        }
    }

    private static Html Draw(OpenSweep sweep, Query query, string view, Func<TournamentResults, Html> draw)
    {
        var tournament = sweep.ChosenTournament(query) ?? 0;
        return $"{Picker(sweep, view, tournament, kept: Html.Empty)}{draw(sweep.Report.Tournament(tournament))}";
    }
}
