namespace DistSim.Solvers.Classifiers;

/// <summary>
/// Gradient boosting on the logistic loss (Friedman, 2001), for machines on which FastTree does not run. Like FastTree
/// it bins each column and always splits the leaf that gains most, so its trees are similar but not the same.
/// </summary>
internal sealed class ManagedTrainer
{
    private const int MostBins = 255;
    private const double SmallestGain = 1e-12;

    private readonly Examples _examples;
    private readonly Column[] _columns;
    private readonly TreeSettings _settings;
    private readonly float[][] _thresholds;
    private readonly byte[][] _bins;
    private readonly double[] _logOdds;
    private readonly Sums[] _rows;

    public ManagedTrainer(Examples examples, Column[] columns, TreeSettings settings)
    {
        _examples = examples;
        _columns = columns;
        _settings = settings;
        _thresholds = Array.ConvertAll(columns, Thresholds);
        _bins = [.. columns.Zip(_thresholds, Bins)];
        _logOdds = new double[examples.Count];
        _rows = new Sums[examples.Count];
    }

    public DecisionTree[] Grow() => [.. Enumerable.Range(0, _settings.Trees).Select(_ => GrowTree())];

    /// <summary>Midpoints between neighbouring values, thinned to quantiles if there are too many.</summary>
    private static float[] Thresholds(Column column)
    {
        var values = column.Values.Distinct().Order().ToArray();
        var count = Math.Min(values.Length, MostBins);
        var above = Enumerable.Range(1, count - 1).Select(bin => (int)((long)bin * values.Length / count));
        return [.. above.Select(index => Between(values[index - 1], values[index]))];

        static float Between(float low, float high) =>
            (low / 2) + (high / 2) is var middle && middle < high ? middle : low;
    }

    private static byte[] Bins(Column column, float[] thresholds) => Array.ConvertAll(
        column.Values, value => (byte)(Array.BinarySearch(thresholds, value) is var bin && bin >= 0 ? bin : ~bin));

    private DecisionTree GrowTree()
    {
        for (var row = 0; row < _rows.Length; row++)
        {
            var probability = 1 / (1 + Math.Exp(-_logOdds[row]));
            var weight = _examples.Weight(row);
            var residual = (_examples.Label(row) ? 1 : 0) - probability;
            _rows[row] = new Sums(1, weight, weight * residual, weight * probability * (1 - probability));
        }

        var splits = new List<Split>();
        List<Leaf> leaves = [NewLeaf([.. Enumerable.Range(0, _rows.Length)], parent: -1)];
        while (leaves.Count < _settings.Leaves && leaves.Max(leaf => leaf.Best.Gain) > SmallestGain)
        {
            Divide(leaves.Index().MaxBy(leaf => leaf.Item.Best.Gain).Index, leaves, splits);
        }

        return new DecisionTree([.. splits], [.. leaves.Select(TakeStep)]);
    }

    /// <summary>The low half keeps the leaf's index, and the high half gets a new one.</summary>
    private void Divide(int index, List<Leaf> leaves, List<Split> splits)
    {
        var (rows, parent, _, (column, bin, _)) = leaves[index];
        var node = splits.Count;
        if (parent >= 0)
        {
            var above = splits[parent];
            splits[parent] = above.Low == ~index ? above with { Low = node } : above with { High = node };
        }

        splits.Add(_columns[column].SplitAt(_thresholds[column][bin], ~index, ~leaves.Count));
        leaves[index] = NewLeaf(Array.FindAll(rows, row => _bins[column][row] <= bin), node);
        leaves.Add(NewLeaf(Array.FindAll(rows, row => _bins[column][row] > bin), node));
    }

    private Leaf NewLeaf(int[] rows, int parent)
    {
        var total = rows.Aggregate(default(Sums), (sum, row) => sum + _rows[row]);
        var best = Enumerable.Range(0, _columns.Length).Select(column => BestCut(column, rows, total));
        return new Leaf(rows, parent, total, best.MaxBy(cut => cut.Gain));
    }

    private Cut BestCut(int column, int[] rows, Sums total)
    {
        var bins = _bins[column];
        Span<Sums> histogram = stackalloc Sums[_thresholds[column].Length + 1];
        foreach (var row in rows)
        {
            histogram[bins[row]] += _rows[row];
        }

        var best = default(Cut);
        var low = default(Sums);
        for (var bin = 0; bin < histogram.Length - 1; bin++)
        {
            low += histogram[bin];
            var high = total - low;
            var gain = low.Fit + high.Fit - total.Fit;
            if (Math.Min(low.Count, high.Count) >= _settings.SmallestLeaf && gain > best.Gain)
            {
                best = new Cut(column, bin, gain);
            }
        }

        return best;
    }

    private double TakeStep(Leaf leaf)
    {
        var newton = leaf.Total.Residual / (leaf.Total.Curvature + double.Epsilon);
        var step = Math.Clamp(_settings.LearningRate * newton, -TreeSettings.LargestStep, TreeSettings.LargestStep);
        foreach (var row in leaf.Rows)
        {
            _logOdds[row] += step;
        }

        return step;
    }

    private sealed record Leaf(int[] Rows, int Parent, Sums Total, Cut Best);

    private readonly record struct Cut(int Column, int Bin, double Gain);

    private readonly record struct Sums(int Count, double Weight, double Residual, double Curvature)
    {
        /// <summary>The squared error that one constant removes from these residuals.</summary>
        public double Fit => Residual * Residual / Weight;

        public static Sums operator +(Sums a, Sums b) =>
            new(a.Count + b.Count, a.Weight + b.Weight, a.Residual + b.Residual, a.Curvature + b.Curvature);

        public static Sums operator -(Sums a, Sums b) =>
            new(a.Count - b.Count, a.Weight - b.Weight, a.Residual - b.Residual, a.Curvature - b.Curvature);
    }
}
