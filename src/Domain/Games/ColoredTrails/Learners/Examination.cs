using DistSim.Core.Learning;
using DistSim.Games.ColoredTrails.Prediction;

namespace DistSim.Games.ColoredTrails.Learners;

/// <summary>Scores the response and transfer predictors on whole games.</summary>
/// <param name="inflation">How many times greater an accuracy's variance is than its clusters show.</param>
internal sealed class Examination(double inflation = 1)
{
    private readonly Confusion _responses = new("response", ["reject", "accept"]);
    private readonly Confusion _transfers = new("transfer", ["none", "some", "all"]);

    public IEnumerable<Metric> Metrics => _responses.Metrics(inflation).Concat(_transfers.Metrics(inflation));

    public void Add(int cluster, Lesson lesson, IPredictor predictor)
    {
        foreach (var (features, outcome) in lesson.Responses)
        {
            var accepts = predictor.Chance(Question.Accepts, features);
            _responses.Add(cluster, outcome, 1 - accepts, accepts);
        }

        foreach (var (features, outcome) in lesson.Transfers)
        {
            var odds = predictor.Transfer(features);
            _transfers.Add(cluster, outcome, odds.None, odds.Some, odds.All);
        }
    }
}
