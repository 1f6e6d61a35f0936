using DistSim.Web.Markup;
using DistSim.Web.Reading;
using DistSim.Web.Sections;

namespace DistSim.Web.Pages;

/// <summary>Results over one or two of a grid's parameters.</summary>
internal static class GridView
{
    public static Html Draw(OpenSweep sweep, Query query)
    {
        var axes = sweep.Outline.Axes;
        if (axes.Count == 0)
        {
            return Parts.Blank("No grid", $"This sweep varies nothing. Give a copy of it a <code>grid</code>.");
        }

        var paths = axes.Select(axis => axis.Path).ToList();
        var across = paths.IndexOf(query.OneOf("x", paths) ?? paths[0]);
        int? down = query.OneOf("y", paths) is { } second && second != paths[across] ? paths.IndexOf(second) : null;
        var others = Enumerable.Range(0, axes.Count).Where(axis => axis != across && axis != down).ToList();
        var held = new int?[axes.Count];
        others.ForEach(axis => held[axis] = query.Index($"at{axis}", axes[axis].Values.Count));

        var slice = new GridSlice(sweep.Report, query.Text("measure") ?? GridSlice.MeanScore, across, down, held);
        if (slice.Series.Count == 0 && sweep.Report.FinalDigest is not null)
        {
            // Only the finished results tell which metrics there are.
            query.OneOf("measure", slice.Measures);
        }

        var series = query.Text("of") is { } name && slice.Series.ContainsKey(name)
            ? name
            : slice.Series.Keys.FirstOrDefault();
        var seconds = Choice.Among(paths.Except([paths[across]])).Prepend(new Choice(null, "nothing"));
        var filters = Parts.Filters(
            sweep.Links.To("grid"),
            [
                Parts.Select("Measure", "measure", slice.Measure, Choice.Among(slice.Measures)),
                Parts.Select("Across", "x", paths[across], Choice.Among(paths)),
                Html.If(axes.Count > 1, Parts.Select("Down", "y", slice.Down?.Path, seconds)),
                Html.If(down is not null, Parts.Select("Of", "of", series, Choice.Among(slice.Series.Keys))),
                .. others.Select(Holder),
            ]);
        var chart = series is null ? StandingsSection.NoGames
            : down is null ? GridSection.Lines(slice)
            : GridSection.Map(slice, series, sweep.Links);
        return $"{filters}{Parts.Cards(chart)}";

        Html Holder(int axis) => Parts.Select(
            paths[axis],
            $"at{axis}",
            held[axis],
            axes[axis].Texts
                .Take(TournamentViews.MostChoices)
                .Select((text, index) => new Choice(index, text))
                .Prepend(new Choice(null, "averaged")));
    }
}
