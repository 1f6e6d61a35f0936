using CsCheck;
using DistSim.Core.Learning;
using DistSim.Core.Results;
using DistSim.Journal.Events;
using DistSim.Reporting;
using DistSim.Web.Charts;
using DistSim.Web.Markup;
using DistSim.Web.Reading;
using DistSim.Web.Sections;

namespace DistSim.Web.Tests.Charts;

public sealed class ChartTests
{
    [Fact]
    public void Html_EscapesHoles_AndNotMarkupWithinMarkup()
    {
        Html inner = $"<i>{"<&>\"'"}</i>";

        Assert.Equal("<b><i>&lt;&amp;&gt;&quot;&#39;</i></b>", Html.Of($"<b>{inner}</b>").ToString());
    }

    [Fact]
    public void Scale_OfAnyRange_HasAFewDistinctTicksWithinIt() =>
        Gen.Select(Gen.Int[-99, 99], Gen.Int[0, 999], Gen.Int[-9, 15]).Sample(
            (start, length, power) =>
            {
                var unit = Math.Pow(10, power);
                var scale = new Scale([start * unit, (start + length) * unit], ticks: 5);

                Assert.InRange(scale.Ticks.Count(), 1, 12);
                Assert.Distinct(scale.Ticks.Select(scale.Label));
                Assert.All(scale.Ticks, tick => Assert.InRange(scale.Place(tick, 0, 1), -1e-6, 1 + 1e-6));
            },
            seed: "0N0XIzNsQ0O2",
            iter: 2000,
            threads: 1);

    [Fact]
    public void LineChart_OfAMillionPoints_StaysSmallAndKeepsItsOnePeak()
    {
        var points = Enumerable.Range(0, 1_000_000).Select(x => new Point(x, x == 654_321 ? 800 : x % 2));

        var card = new LineChart("t", "x", "y", [new Series("", [.. points])]).Card().ToString();

        Assert.InRange(card.Length, 0, 50_000);
        Assert.Contains(">800</text>", card);
    }

    [Fact]
    public void Curves_ArePartedByANumber_OnlyIfItIsNotJustTheGenerationAgain()
    {
        Metric[] growing = [Loss(1, "games", 10), Loss(2, "games", 20)];
        Metric[] folds = [Loss(1, "fold", 0), Loss(1, "fold", 1), Loss(2, "fold", 0), Loss(2, "fold", 1)];

        Assert.Equal([2], Curve.All(growing).Select(curve => curve.Points.Count));
        Assert.Equal([2, 2], Curve.All(folds).Select(curve => curve.Points.Count));

        static Metric Loss(int generation, string label, int value) =>
            new Metric("loss", 0.5).Labelled(label, value).Labelled("generation", generation);
    }

    [Fact]
    public void Curves_TakeTheirMargins_FromTheMetricWithTheSameLabels()
    {
        Metric[] metrics = [Of("hits", "a", 5), Of("hits", "b", 7), Of("hits_margin", "b", 2), Of("a_margin", "a", 1)];

        Assert.Equal(
            [("hits", 5, 0), ("hits", 7, 2), ("a_margin", 1, 0)],
            Curve.All(metrics).Select(curve => (curve.Metric, curve.Last, curve.Margin)));

        static Metric Of(string name, string bot, double value) =>
            new Metric(name, value).Labelled("bot", bot).Labelled("generation", 1);
    }

    [Fact]
    public void Learning_DrawsActualAgainstPredicted_AsAConfusionMatrix()
    {
        string[] classes = ["accept", "reject"];
        var cells = classes.SelectMany(_ => classes, (actual, predicted) => (actual, predicted));
        var counts = cells.Select((cell, index) =>
            new Metric("confusion", index).Labelled("actual", cell.actual).Labelled("predicted", cell.predicted));
        var tournament = new TournamentResults(0);
        tournament.Add(new GenerationFinished
        {
            Results = new GenerationResults(0).ToData(),
            Metrics = { counts.Select(count => count.Labelled("learner", "tree").ToData()) },
        });

        var card = LearningSection.Cards(tournament).Single().ToString();

        Assert.Contains("<h2>Confusion matrix</h2>", card);
        Assert.Contains("reject, predicted as accept: 2", card);
    }
}
