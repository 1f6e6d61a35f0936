using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Games.ColoredTrails.Prediction;
using DistSim.Solvers.Classifiers;
using DistSim.Solvers.Neural;

namespace DistSim.Games.ColoredTrails.Learners;

/// <summary>Trains the predictors, and the negotiator's leaf values, on the latest games.</summary>
internal sealed class PredictorLearner(Arguments arguments, TreeSettings trees, int features, bool learnsValues)
    : Learner<TrailsView, Move>
{
    private const int FewestOutcomes = 1000;
    private const int MostOutcomes = 12_000;
    private const int HiddenNodes = 4;
    private const int FittingSteps = 25;

    private static readonly Parameter<int> Folds =
        Parameter.Whole("folds", "The folds of its cross-validation. 0 or 1 leaves that out.", 10, 0, 100);

    private static readonly Parameter<int> Memory =
        Parameter.Whole("memory", "The number of latest games that it trains on.", 5000, 1, 50_000);

    private Queue<Lesson> _lessons = [];
    private Model? _model;
    private Examination _test = new();
    private RepetitionCounter _counter = new();

    public static LearnerKind DecisionTree { get; } = KindOf(
        "decision-tree",
        "One tree for each question, as C4.5 is in the thesis.",
        TreeSettings.SingleTree(leaves: 64, smallestLeaf: 5),
        "thesis",
        "rich");

    public static LearnerKind BoostedTrees { get; } = KindOf(
        "boosted-trees",
        "Boosted trees, and a network for the negotiator's leaf values.",
        new TreeSettings(Trees: 40, Leaves: 12, SmallestLeaf: 20, LearningRate: 0.25),
        "rich",
        "thesis");

    public override void Observe(SeenGame<TrailsView, Move> game)
    {
        _lessons.Enqueue(Lesson.Of(game));
        if (_lessons.Count > arguments.Get(Memory))
        {
            _lessons.Dequeue();
        }
    }

    public override Publication Publish(ref Rng rng)
    {
        var lessons = _lessons.ToList();
        var predictors = Train(lessons, ref rng);
        _model = new TrailsModel(predictors, learnsValues ? FitValues(lessons, ref rng) : null).Pack();
        var examination = CrossValidate(lessons, ref rng);
        return new Publication(_model, [Classifier.FallbackMetric(predictors.Classifiers), .. examination.Metrics]);
    }

    public override void Evaluate(SeenGame<TrailsView, Move> game)
    {
        if (_model is not null)
        {
            _test.Add(_counter.Next(game.Players), Lesson.Of(game), TrailsModel.Unpack(_model).Predictors);
        }
    }

    public override IReadOnlyList<Metric> Report()
    {
        var metrics = _test.Metrics;
        (_test, _counter) = (new Examination(), new RepetitionCounter());
        return [.. metrics.Select(metric => metric with { Name = $"test_{metric.Name}" })];
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_model?.ToText() ?? "");
        writer.Write(_lessons.Count);
        foreach (var lesson in _lessons)
        {
            lesson.Write(writer);
        }
    }

    public override void Load(BinaryReader reader)
    {
        _model = reader.ReadString() is { Length: > 0 } text ? Model.Parse(new TextFile(TrailsModel.Kind, text)) : null;
        _lessons = new Queue<Lesson>(Enumerable.Range(0, reader.ReadInt32()).Select(_ => Lesson.Read(reader)));
    }

    private static LearnerKind KindOf(string name, string summary, TreeSettings usual, params string[] featureSets)
    {
        var isBoosted = usual.Trees > 1;
        var features = Parameter.Choice("features", "The thesis's eight, or a richer set.", featureSets);
        var leaves = Parameter.Whole("leaves", "The most leaves in a tree.", usual.Leaves, 2, 1000);
        var trees = Parameter.Whole("trees", "The number of boosted trees.", usual.Trees, 1, 5000);
        return new LearnerKind(name, summary, TrailsModel.Kind, setup => Create(setup.Arguments))
        {
            Parameters = isBoosted ? [features, trees, leaves, Folds, Memory] : [features, leaves, Folds, Memory],
        };

        PredictorLearner Create(Arguments arguments) => new(
            arguments,
            usual with { Trees = arguments.Get(trees), Leaves = arguments.Get(leaves) },
            arguments.Get(features) == "rich" ? Features.Count : Features.InThesis,
            learnsValues: isBoosted);
    }

    /// <summary>Null if there are too few rounds to learn from. Too many are thinned evenly.</summary>
    private static Network? FitValues(List<Lesson> lessons, ref Rng rng)
    {
        var outcomes = lessons.SelectMany(lesson => lesson.Outcomes).ToList();
        var count = Math.Min(outcomes.Count, MostOutcomes);
        var samples = Enumerable.Range(0, count).Select(index => outcomes[(int)((long)index * outcomes.Count / count)]);
        return count < FewestOutcomes
            ? null
            : LevenbergMarquardt.Fit([.. samples], HiddenNodes, FittingSteps, starts: 2, ref rng).Network;
    }

    private Predictors Train(List<Lesson> lessons, ref Rng rng) => Predictors.Train(
        [.. lessons.SelectMany(lesson => lesson.Responses)],
        [.. lessons.SelectMany(lesson => lesson.Transfers)],
        features,
        trees,
        ref rng);

    /// <summary>
    /// The offers of one game resemble each other, so a fold holds whole games. The folds' predictors share most of
    /// their training, so the variance between folds is too small, and is corrected as by Nadeau and Bengio (2003).
    /// </summary>
    private Examination CrossValidate(List<Lesson> lessons, ref Rng rng)
    {
        var folds = Math.Min(arguments.Get(Folds), lessons.Count);
        var examination = new Examination(inflation: 1 + (folds / (folds - 1.0)));
        for (var fold = 0; fold < folds && folds > 1; fold++)
        {
            var isHeldOut = lessons.Index().ToLookup(game => game.Index % folds == fold, game => game.Item);
            var predictors = Train([.. isHeldOut[false]], ref rng);
            foreach (var lesson in isHeldOut[true])
            {
                examination.Add(fold, lesson, predictors);
            }
        }

        return examination;
    }
}
