using DistSim.Core.Randomness;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Solvers.Neural;

/// <summary>What a network should answer to some inputs.</summary>
internal sealed record Sample(double[] Inputs, double[] Targets);

/// <summary>A network, and its mean squared error on the samples that it was trained on.</summary>
internal sealed record FittedNetwork(Network Network, double MeanSquaredError);

/// <summary>Fits a network by least squares, with Gauss-Newton steps that are damped until they help.</summary>
internal static class LevenbergMarquardt
{
    private const double FirstDamping = 1e-3;
    private const double LeastDamping = 1e-12;
    private const double MostDamping = 1e10;
    private const double DampingFactor = 10;

    /// <summary>The best of several runs from random weights. It takes the samples' inputs as they are.</summary>
    /// <param name="samples">At least one.</param>
    /// <param name="hidden">The number of hidden nodes.</param>
    /// <param name="iterations">The most steps in a run.</param>
    /// <param name="starts">The number of runs.</param>
    /// <param name="rng">Draws the first weights.</param>
    public static FittedNetwork Fit(IReadOnlyList<Sample> samples, int hidden, int iterations, int starts, ref Rng rng)
    {
        var shape = new NetworkShape(samples[0].Inputs.Length, hidden, samples[0].Targets.Length);
        var scaling = InputScaling.Standardising([.. samples.Select(sample => sample.Inputs)]);
        Sample[] scaled = [.. samples.Select(sample => sample with { Inputs = scaling.Apply(sample.Inputs) })];
        var runs = new List<FittedNetwork>();
        for (var start = 0; start < starts; start++)
        {
            runs.Add(Descend(Network.Random(shape, ref rng), scaled, iterations));
        }

        var best = runs.MinBy(run => run.MeanSquaredError)!;
        return best with { Network = scaling.FoldInto(best.Network) };
    }

    private static FittedNetwork Descend(Network start, Sample[] samples, int iterations)
    {
        var best = Measure(start, samples);
        var damping = FirstDamping;
        for (var iteration = 0; iteration < iterations && damping <= MostDamping; iteration++)
        {
            var equations = new NormalEquations(best.Network, samples);
            for (; damping <= MostDamping; damping *= DampingFactor)
            {
                if (Step(best.Network, equations, damping) is { } stepped
                    && Measure(stepped, samples) is var tried
                    && tried.MeanSquaredError < best.MeanSquaredError)
                {
                    best = tried;
                    damping = Math.Max(LeastDamping, damping / DampingFactor);
                    break;
                }
            }
        }

        return best;
    }

    /// <summary>Solves (JᵀJ + μI) Δw = Jᵀe. Null if rounding has left the matrix short of positive definite.</summary>
    private static Network? Step(Network network, NormalEquations equations, double damping)
    {
        var damped = equations.Curvature.Clone();
        damped.SetDiagonal(damped.Diagonal() + damping);
        try
        {
            var step = damped.Cholesky().Solve(equations.Gradient);
            return new Network(network.Shape, (Vector<double>.Build.Dense(network.Weights.ToArray()) + step).AsArray());
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static FittedNetwork Measure(Network network, Sample[] samples)
    {
        Span<double> outputs = stackalloc double[network.Shape.Outputs];
        var sum = 0.0;
        foreach (var (inputs, targets) in samples)
        {
            network.Evaluate(inputs, outputs);
            for (var output = 0; output < outputs.Length; output++)
            {
                var error = targets[output] - outputs[output];
                sum += error * error;
            }
        }

        return new FittedNetwork(network, sum / samples.Length / outputs.Length);
    }
}
