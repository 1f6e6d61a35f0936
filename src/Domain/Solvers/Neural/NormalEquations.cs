using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Solvers.Neural;

/// <summary>
/// JᵀJ and Jᵀe for a network's Jacobian J and errors e, found without forming J. Write x for the inputs and a for the
/// hidden activations, each with a 1 for the bias, and s and g for the slopes of the hidden and output nodes. Output o
/// then changes by g[o] a[h] with its own weight from h, and by g[o] w[o,h] s[h] x[i] with the weight from i to h. So
/// the sum over outputs can be taken before the product with x, which saves nine tenths of the work. Vector
/// instructions only add element by element, so their width changes no result.
/// </summary>
internal sealed class NormalEquations
{
    private readonly Network _network;
    private readonly NetworkShape _shape;
    private readonly double[] _gradient;

    // One sample's x, a, outputs, g², and the products x xᵀ and a aᵀ (lower triangles) and s xᵀ.
    private readonly double[] _inputs;
    private readonly double[] _hidden;
    private readonly double[] _outputs;
    private readonly double[] _gains;
    private readonly double[] _inputPairs;
    private readonly double[] _hiddenPairs;
    private readonly double[] _slopedInputs;

    // The sums behind JᵀJ: for each pair of hidden nodes, for each output, and for each weight of an output.
    private readonly double[][] _hiddenBlocks;
    private readonly double[][] _outputBlocks;
    private readonly double[][] _crossRows;

    public NormalEquations(Network network, IEnumerable<Sample> samples)
    {
        _network = network;
        _shape = network.Shape;
        _gradient = new double[_shape.Weights];
        _inputs = new double[_shape.Inputs + 1];
        _hidden = new double[_shape.Hidden + 1];
        _inputs[^1] = _hidden[^1] = 1;
        _outputs = new double[_shape.Outputs];
        _gains = new double[_shape.Outputs];
        _inputPairs = new double[Pairs(_inputs.Length)];
        _hiddenPairs = new double[Pairs(_hidden.Length)];
        _slopedInputs = new double[_shape.HiddenWeights];
        _hiddenBlocks = Rows(Pairs(_shape.Hidden), _inputPairs.Length);
        _outputBlocks = Rows(_shape.Outputs, _hiddenPairs.Length);
        _crossRows = Rows(_shape.Weights - _shape.HiddenWeights, _shape.HiddenWeights);
        foreach (var sample in samples)
        {
            Activate(sample.Inputs);
            AddOutputs(sample.Targets);
            AddHiddenPairs();
        }

        Gradient = Vector<double>.Build.Dense(_gradient);
        Curvature = Matrix<double>.Build.Dense(
            _shape.Weights, _shape.Weights, (row, column) => Entry(Math.Max(row, column), Math.Min(row, column)));
    }

    /// <summary>JᵀJ.</summary>
    public Matrix<double> Curvature { get; }

    /// <summary>Jᵀe, where an error is a target less its output.</summary>
    public Vector<double> Gradient { get; }

    private static int Pairs(int count) => count * (count + 1) / 2;

    private static int PairIndex(int one, int other) => Pairs(Math.Max(one, other)) + Math.Min(one, other);

    private static double Slope(double activation) => activation * (1 - activation);

    private static double[][] Rows(int count, int length) =>
        [.. Enumerable.Range(0, count).Select(_ => new double[length])];

    private static void AddScaled(Span<double> sums, ReadOnlySpan<double> values, double scale) =>
        TensorPrimitives.MultiplyAdd(values, scale, sums, sums);

    private static void MultiplyPairs(ReadOnlySpan<double> values, Span<double> products)
    {
        var next = 0;
        for (var row = 0; row < values.Length; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                products[next++] = values[row] * values[column];
            }
        }
    }

    private void Activate(double[] inputs)
    {
        inputs.CopyTo(_inputs, 0);
        _network.Evaluate(inputs, _hidden, _outputs);
        MultiplyPairs(_inputs, _inputPairs);
        MultiplyPairs(_hidden, _hiddenPairs);
        for (var node = 0; node < _shape.Hidden; node++)
        {
            TensorPrimitives.Multiply(_inputs, Slope(_hidden[node]), _slopedInputs.AsSpan(_shape.FirstOfHidden(node)));
        }
    }

    private void AddOutputs(double[] targets)
    {
        Span<double> blame = stackalloc double[_shape.Hidden];
        for (var output = 0; output < _shape.Outputs; output++)
        {
            var first = _shape.FirstOfOutput(output);
            var slope = Slope(_outputs[output]);
            var error = slope * (targets[output] - _outputs[output]);
            _gains[output] = slope * slope;
            AddScaled(_gradient.AsSpan(first, _hidden.Length), _hidden, error);
            AddScaled(blame, _network.Weights.Slice(first, _shape.Hidden), error);
            AddScaled(_outputBlocks[output], _hiddenPairs, _gains[output]);
            for (var node = 0; node < _hidden.Length; node++)
            {
                var sums = _crossRows[first - _shape.HiddenWeights + node];
                AddScaled(sums, _slopedInputs, _gains[output] * _hidden[node]);
            }
        }

        for (var node = 0; node < _shape.Hidden; node++)
        {
            var sums = _gradient.AsSpan(_shape.FirstOfHidden(node), _inputs.Length);
            AddScaled(sums, _inputs, blame[node] * Slope(_hidden[node]));
        }
    }

    private void AddHiddenPairs()
    {
        var weights = _network.Weights[_shape.HiddenWeights..];
        for (var one = 0; one < _shape.Hidden; one++)
        {
            for (var other = 0; other <= one; other++)
            {
                var shared = 0.0;
                for (int output = 0, first = 0; output < _gains.Length; output++, first += _hidden.Length)
                {
                    shared += _gains[output] * weights[first + one] * weights[first + other];
                }

                var scale = shared * Slope(_hidden[one]) * Slope(_hidden[other]);
                AddScaled(_hiddenBlocks[PairIndex(one, other)], _inputPairs, scale);
            }
        }
    }

    /// <summary>An entry of JᵀJ on or below the diagonal.</summary>
    private double Entry(int row, int column)
    {
        var (node, input) = Math.DivRem(column, _inputs.Length);
        if (row < _shape.HiddenWeights)
        {
            var (rowNode, rowInput) = Math.DivRem(row, _inputs.Length);
            return _hiddenBlocks[PairIndex(rowNode, node)][PairIndex(rowInput, input)];
        }

        var (output, source) = Math.DivRem(row - _shape.HiddenWeights, _hidden.Length);
        var first = _shape.FirstOfOutput(output);
        if (column < _shape.HiddenWeights)
        {
            return _crossRows[row - _shape.HiddenWeights][column] * _network.Weights[first + node];
        }

        return column >= first ? _outputBlocks[output][PairIndex(source, column - first)] : 0;
    }
}
