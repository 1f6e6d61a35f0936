using DistSim.Web.Launching;
using DistSim.Web.Markup;
using DistSim.Web.Reading;
using DistSim.Web.Sections;

namespace DistSim.Web.Pages;

/// <summary>The frame around each view of a sweep: its progress, its buttons, and a tab for each view.</summary>
internal sealed class SweepPage(OpenSweep sweep, Launcher launcher)
{
    private static readonly OrderedDictionary<string, string> Views = new()
    {
        [""] = "Standings",
        ["ratings"] = "Ratings",
        ["grid"] = "Grid",
        ["learning"] = "Learning",
        ["games"] = "Games",
        ["journal"] = "Journal",
        ["file"] = "File",
        ["export"] = "Export",
    };

    public Page Draw(string view, int? tournament, Html content)
    {
        var (outline, links, progress) = (sweep.Outline, sweep.Links, sweep.Progress());
        var isFinished = progress.Took is not null;
        var tabs = Views
            .Where(tab => tab.Key != "grid" || outline.Axes.Count > 0)
            .Select(tab => (links.To(tab.Key, tournament), tab.Value));
        var failure = sweep.Report.Status.Failure is { } cause ? Parts.Notice($"It failed {cause}", true) : null;
        Html body =
            $"""
            <header class="heading"><h1>{outline.Name} <small>{outline.Key[..8]}</small></h1>
            {Parts.Badge(progress.Row.State)}
            <div class="actions">{ProgressParts.Buttons(progress, links)}
            <a class="button" href="{Links.With("/launch", ("from", links.Handle))}">Edit a copy</a>
            <a class="button" href="{links.To("report")}" download>Report</a></div></header>
            {(isFinished ? Html.Of($"<div></div>") : ProgressParts.Obstacle(launcher))}
            <section class="card summary">{Facts(progress)}{Html.If(!isFinished, ProgressParts.Bar(progress))}{failure}
            </section>
            {Page.Tabs("Views", tabs, links.To(view, tournament))}
            <div>{content}</div>
            """;
        return new Page($"{outline.Name} · {Views[view]}", "/", body) { IsLive = !isFinished };
    }

    private Html Facts(Progress progress) => Parts.Facts(
        ("Games", ProgressParts.Games(progress)),
        ("Reused", sweep.CountReused(progress) is > 0 and var reused ? Figures.Count(reused) : null),
        ("Tournaments", Figures.Count(sweep.Outline.Tournaments)),
        ("Games a second", progress.Rate is { } rate ? Figures.Rate(rate) : null),
        (sweep.Outline.StopsEarly ? "Time left, at most" : "Time left",
            progress.Left is { } left ? Figures.Duration(left) : null),
        ("Took", progress.Took is { } took ? Figures.Duration(took) : null),
        ("Started", Wording.Time(progress.Ordered)),
        ("Digest", sweep.Report.FinalDigest));
}
