using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Trainers.FastTree;

namespace DistSim.Solvers.Classifiers;

/// <summary>Grows trees with ML.NET's FastTree, and copies them out. No other type refers to ML.NET.</summary>
internal static class FastTreeTrainer
{
    /// <summary>FastTree keeps its thread pool and timers in static fields, so trainings take turns.</summary>
    private static readonly Lock Turn = new();

    public static DecisionTree[] Grow(Examples examples, Column[] columns, TreeSettings settings, int seed)
    {
        lock (Turn)
        {
            var context = new MLContext(seed);
            var trainer = context.BinaryClassification.Trainers.FastTree(Options(settings, seed));
            var model = trainer.Fit(Load(context, examples, columns)).Model;
            var ensemble = model.SubModel.TrainedTreeEnsemble;
            var toLogOdds = -model.Calibrator.Slope;
            var scales = ensemble.TreeWeights.Select(weight => weight * toLogOdds);
            return [.. ensemble.Trees.Zip(scales, (tree, scale) => Copy(tree, columns, scale))];
        }
    }

    private static FastTreeBinaryTrainer.Options Options(TreeSettings settings, int seed) => new()
    {
        NumberOfTrees = settings.Trees,
        NumberOfLeaves = settings.Leaves,
        MinimumExampleCountPerLeaf = settings.SmallestLeaf,
        LearningRate = settings.LearningRate,

        // FastTree's unit of output is twice the learning rate in log-odds.
        MaximumTreeOutput = TreeSettings.LargestStep / (2 * settings.LearningRate),
        ExampleWeightColumnName = nameof(Row.Weight),
        AllowEmptyTrees = true,
        DiskTranspose = false,
        NumberOfThreads = 1,
        Seed = seed,
        FeatureSelectionSeed = seed,
    };

    private static IDataView Load(MLContext context, Examples examples, Column[] columns)
    {
        var schema = SchemaDefinition.Create(typeof(Row));
        schema[nameof(Row.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, columns.Length);
        var rows = Enumerable.Range(0, examples.Count).Select(row => new Row
        {
            Features = Array.ConvertAll(columns, column => column.Values[row]),
            Label = examples.Label(row),
            Weight = examples.Weight(row),
        });
        return context.Data.LoadFromEnumerable(rows.ToList(), schema);
    }

    private static DecisionTree Copy(RegressionTree tree, Column[] columns, double scale)
    {
        var splits = Enumerable.Range(0, tree.NumberOfNodes).Select(node =>
            columns[tree.NumericalSplitFeatureIndexes[node]]
                .SplitAt(tree.NumericalSplitThresholds[node], tree.LeftChild[node], tree.RightChild[node]));
        return new DecisionTree([.. splits], [.. tree.LeafValues.Select(value => value * scale)]);
    }

    private sealed class Row
    {
        public required float[] Features { get; init; }

        public required bool Label { get; init; }

        public required float Weight { get; init; }
    }
}
