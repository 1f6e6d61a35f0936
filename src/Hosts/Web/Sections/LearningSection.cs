using DistSim.Reporting;
using DistSim.Web.Charts;
using DistSim.Web.Markup;
using DistSim.Web.Reading;

namespace DistSim.Web.Sections;

/// <summary>
/// A tournament's metrics. Their labels say how to draw them, so a plug-in's learner gets the same charts: with
/// <c>actual</c> and <c>predicted</c> a confusion matrix, and with <c>node</c> and <c>value</c> a belief.
/// </summary>
internal static class LearningSection
{
    private const int MostCharts = 60;

    public static List<Html> Cards(TournamentResults tournament)
    {
        var metrics = Curve.All(tournament.Metrics).GroupBy(curve => curve.Metric).ToList();
        var isLone = metrics.ToLookup(curves => curves.Sum(curve => curve.Points.Count) == 1);
        var cards = isLone[false].SelectMany(curves => Draw([.. curves])).Take(MostCharts + 1).ToList();
        if (cards.Count > MostCharts)
        {
            cards[^1] = Parts.Blank("More metrics", $"<code>distsim results --json</code> has them all.");
        }

        return isLone[true].Any() ? [.. cards, Table(isLone[true].Select(curves => curves.Single()))] : cards;
    }

    /// <summary>One value makes no chart.</summary>
    private static Html Table(IEnumerable<Curve> curves) => Parts.Card(
        "Single figures",
        Parts.Table(
            "Single figures",
            ["Metric", "Labels", ">Value"],
            curves,
            curve => [$"{curve.Metric}", $"{curve.Describe()}", Value(curve)]));

    private static Html Value(Curve curve) =>
        $"{Figures.Short(curve.Last)}{(curve.Margin > 0 ? $" ± {Figures.Short(curve.Margin)}" : "")}";

    private static IEnumerable<Html> Draw(List<Curve> curves)
    {
        if (AllHave("actual", "predicted"))
        {
            return curves.GroupBy(curve => curve.Describe("actual", "predicted")).Select(Confusion);
        }

        return AllHave("node", "value")
            ? curves.GroupBy(curve => (Node: curve.Labels["node"], Whose: curve.Describe("node", "value")))
                .Select(belief => Plot($"Belief: {belief.Key.Node}", "probability", [.. belief], isShare: true))
            : [Plot(Wording.Heading(curves[0].Metric), curves[0].Metric, curves, isShare: false)];

        bool AllHave(params string[] labels) => curves.TrueForAll(curve => labels.All(curve.Labels.ContainsKey));
    }

    /// <summary>Lines over the generations, or dots where each curve has one value.</summary>
    private static Html Plot(string title, string axis, List<Curve> curves, bool isShare)
    {
        var differences = Curve.Differences(curves);
        var shared = Parts.Sentence(curves[0].Describe(differences));
        var hasHistory = curves.Exists(curve => curve.Points.Count > 1);
        var most = hasHistory ? LineChart.MostLines : StandingsSection.MostCharted;
        string[] notes =
        [
            shared,
            differences.Count == 0 ? "" : $"By {string.Join(" and ", differences)}",
            curves.Count > most ? $"The first {most} of {Figures.Count(curves.Count)} are drawn" : "",
        ];
        var named = curves.Take(most).Select(curve => (Name: curve.Values(differences), Curve: curve)).ToList();
        Chart chart = hasHistory
            ? new LineChart(title, "generation", axis, named.ConvertAll(row => new Series(row.Name, row.Curve.Points)))
            {
                Covers = isShare ? [0] : [],
            }
            : new IntervalChart(
                title, axis, named.ConvertAll(row => Estimate.Of(row.Name, row.Curve.Last, row.Curve.Margin)))
            {
                HasBars = curves.TrueForAll(curve => curve.Margin == 0),
            };
        return chart.Card(Html.Each(notes.Where(note => note != ""), note => $"{note}. "));
    }

    private static Html Confusion(IGrouping<string, Curve> curves)
    {
        var generation = curves.Max(curve => curve.Points[^1].X);
        var latest = curves.Where(curve => curve.Points[^1].X == generation).ToList();
        var classes = latest.SelectMany(curve => (string[])[Actual(curve), Predicted(curve)]).Distinct().ToList();
        var cells = latest.ConvertAll(curve => new Cell(
            classes.IndexOf(Actual(curve)),
            classes.IndexOf(Predicted(curve)),
            curve.Last,
            $"{Actual(curve)}, predicted as {Predicted(curve)}"));
        var title = $"{Wording.Heading(latest[0].Metric)} matrix";
        return new HeatMap(title, new Side("actual", classes), new Side("predicted", classes), cells)
            .Card($"{Parts.Sentence(curves.Key)}, in generation {generation}.");

        static string Actual(Curve curve) => curve.Labels["actual"];

        static string Predicted(Curve curve) => curve.Labels["predicted"];
    }
}
