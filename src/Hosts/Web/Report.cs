using System.Security.Cryptography;
using System.Text;
using DistSim.Actors.Cluster;
using DistSim.Core.Results;
using DistSim.Reporting;
using DistSim.Web.Markup;
using DistSim.Web.Reading;
using DistSim.Web.Sections;

namespace DistSim.Web;

/// <summary>A sweep as one HTML file, which needs no server and loads nothing.</summary>
internal sealed class Report(OpenSweep sweep)
{
    /// <summary>Of a larger grid, this many tournaments are shown in full unless others are asked for.</summary>
    public const int UsualTournaments = 6;

    private const int MostMaps = 8;

    private static readonly string Style = string.Concat(Asset.Styles.Select(Asset.Text));
    private static readonly string Script = Asset.Text("charts.js");

    /// <summary>The file in pieces, so that only one tournament is in memory at a time.</summary>
    public IEnumerable<Html> Draw(IReadOnlyList<int> tournaments)
    {
        yield return Opening(tournaments.Count);
        yield return Grid();
        foreach (var index in tournaments)
        {
            yield return Tournament(sweep.Report.Tournament(index));
        }

        yield return $"""
            <h2 class="part">How it was made</h2>{Parts.Cards(SourceSection.Draw(sweep))}
            </main><script type="module">{Html.Unescaped(Script)}</script></body></html>

            """;
    }

    private static string Hash(string text) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    private Html Opening(int shown)
    {
        var outline = sweep.Outline;
        var totals = new Totals();
        foreach (var tournament in sweep.Report.Tournaments(withPairs: false))
        {
            totals.Add(tournament.Totals);
        }

        var isFinished = sweep.Report.State == "finished";
        var facts = Parts.Facts(
            ("Games", Figures.Count(totals.Games) + (isFinished ? "" : $" of {Figures.Count(outline.Games)}")),
            ("Reused", totals.ReusedGames > 0 ? Figures.Count(totals.ReusedGames) : null),
            ("Tournaments", Figures.Count(outline.Tournaments)),
            ("Shown in full", shown < outline.Tournaments ? Figures.Count(shown) : null),
            ("Digest", totals.Digest.ToString()),
            ("DistSim", Admission.Version));
        var policy = $"default-src 'none'; style-src {Hash(Style)}; script-src {Hash(Script)}";
        return $"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <title>{outline.Id}</title><style>{Html.Unescaped(Style)}</style></head>
            <body><main>
            <header class="heading"><h1>{outline.Name} <small>{outline.Key[..8]}</small></h1>
            {Parts.Badge(sweep.Report.State)}</header>
            <section class="card summary">{facts}</section>
            """;
    }

    private Html Grid()
    {
        var axes = sweep.Outline.Axes;
        var varied = Enumerable.Range(0, axes.Count).Where(axis => axes[axis].Values.Count > 1).ToList();
        var cards = varied.Select(axis => Slice(axis, null)).Where(slice => slice.Series.Count > 0)
            .Select(GridSection.Lines)
            .ToList();
        if (varied is [var across, var down, ..])
        {
            var slice = Slice(across, down);
            cards.AddRange(slice.Series.Keys.Take(MostMaps).Select(player => GridSection.Map(slice, player, null)));
        }

        return Html.If(cards.Count > 0, $"""<h2 class="part">Over the grid</h2>{Parts.Cards(cards)}""");

        GridSlice Slice(int first, int? second) =>
            new(sweep.Report, GridSlice.MeanScore, first, second, new int?[axes.Count]);
    }

    private Html Tournament(TournamentResults tournament)
    {
        var title = sweep.Outline.Axes.Count == 0
            ? "Results"
            : $"Tournament {tournament.Index}: {sweep.Outline.Describe(tournament.Index)}";
        var ratings = tournament.Last.Players.Count is > 1 and <= Crosstable.MaxPlayers
            ? RatingsSection.Draw(sweep.Report.Ratings(tournament))
            : null;
        var learning = LearningSection.Cards(tournament).Concat(BeliefsSection.Samples(sweep, tournament, null));
        return $"""
            <h2 class="part">{title}</h2>
            {new StandingsSection(tournament, null).Draw()}{ratings}{Parts.Cards(learning)}
            """;
    }
}
