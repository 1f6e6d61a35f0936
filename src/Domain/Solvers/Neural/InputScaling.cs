namespace DistSim.Solvers.Neural;

/// <summary>Centres and scales inputs, so that small random weights leave the hidden nodes unsaturated.</summary>
internal sealed class InputScaling(double[] means, double[] spreads)
{
    public static InputScaling None(int inputs) => new(new double[inputs], [.. Enumerable.Repeat(1.0, inputs)]);

    /// <summary>
    /// Gives each input mean 0 and standard deviation 1 over some rows, of which there is at least one.
    /// </summary>
    public static InputScaling Standardising(IReadOnlyList<double[]> rows)
    {
        var means = rows[0].Select((_, input) => rows.Average(row => row[input])).ToArray();
        var variances = means.Select((mean, input) => rows.Average(row => (row[input] - mean) * (row[input] - mean)));
        return new InputScaling(means, [.. variances.Select(variance => variance > 1e-12 ? Math.Sqrt(variance) : 1)]);
    }

    public double[] Apply(double[] row) => [.. row.Select((value, input) => (value - means[input]) / spreads[input])];

    /// <summary>The network that does on raw inputs what <paramref name="network"/> does on scaled ones.</summary>
    public Network FoldInto(Network network)
    {
        var shape = network.Shape;
        var weights = network.Weights.ToArray();
        for (var node = 0; node < shape.Hidden; node++)
        {
            var own = weights.AsSpan(shape.FirstOfHidden(node), shape.Inputs + 1);
            for (var input = 0; input < shape.Inputs; input++)
            {
                own[input] /= spreads[input];
                own[^1] -= own[input] * means[input];
            }
        }

        return new Network(shape, weights);
    }
}
