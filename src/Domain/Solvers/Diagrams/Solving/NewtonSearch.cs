using DistSim.Core.Randomness;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Solvers.Diagrams.Solving;

/// <summary>
/// Looks for rules that are each a best reply to the rest, among any number of agents. With x the projection of z on
/// the simplices and q the actions' worth, these are the zeros of q(x) + x - z. A strong pull towards an anchor makes
/// the zero easy to find, and damped Newton steps follow it as the pull weakens.
/// </summary>
internal sealed class NewtonSearch
{
    private const int MostActions = 150;
    private const int Anchors = 30;
    private const int Steps = 25;
    private const double Nudge = 1e-7;
    private const double Solved = 1e-12;
    private const double WeakestPull = 1e-7;

    /// <summary>Table entries to visit, at most. It takes a few seconds.</summary>
    private const long Budget = 500_000_000;

    private readonly Choice[] _choices;
    private readonly double[] _scales;
    private readonly double[][] _tables;
    private Vector<double> _anchor;
    private double _pull;
    private long _work;

    private NewtonSearch(Diagram diagram, int[] part, double[][] tables)
    {
        _tables = tables;
        _anchor = Vector<double>.Build.DenseOfEnumerable(part.SelectMany(decision => tables[decision]));
        _choices = Array.ConvertAll(part, decision => new Choice(diagram, decision));
        _scales = Array.ConvertAll(part, decision => Relevance.Stakes(diagram, decision)
            .Sum(utility => diagram[utility].Table.Max() - diagram[utility].Table.Min()));
    }

    /// <summary>The tables by node at each zero that it finds. A large part has none.</summary>
    public static IEnumerable<double[][]> Candidates(Diagram diagram, int[] part, double[][] tables)
    {
        var search = new NewtonSearch(diagram, part, tables);
        var actions = search._anchor.Count;
        var rng = new Rng(0);
        for (var tried = 0; tried < Anchors && actions <= MostActions && search._work < Budget; tried++)
        {
            if (search.Follow())
            {
                yield return [.. tables];
            }

            search._anchor = Vector<double>.Build.Dense(actions, _ => rng.NextUnit());
        }
    }

    /// <summary>Moves a row to the nearest probabilities.</summary>
    private static void Project(Span<double> row)
    {
        var sum = 0.0;
        var shift = double.NegativeInfinity;
        foreach (var (rank, value) in row.ToArray().OrderDescending().Index())
        {
            sum += value;
            shift = Math.Max(shift, (sum - 1) / (rank + 1));
        }

        foreach (ref var value in row)
        {
            value = Math.Max(0, value - shift);
        }
    }

    /// <summary>If it succeeds, the tables hold the rules at a zero with no pull.</summary>
    private bool Follow()
    {
        var point = _anchor;
        for (_pull = 1; _pull > WeakestPull; _pull /= 2)
        {
            point = Descend(point, enough: _pull / 1000);
        }

        _pull = 0;
        return Residual(Descend(point, Solved)).L2Norm() <= Solved;
    }

    /// <summary>The method of Levenberg and Marquardt.</summary>
    private Vector<double> Descend(Vector<double> point, double enough)
    {
        var residual = Residual(point);
        var damping = 1.0;
        for (var step = 0; step < Steps && residual.L2Norm() > enough && _work < Budget; step++)
        {
            var slopes = Slopes(point, residual);
            var ridge = 1e-14 + (damping * residual.DotProduct(residual));
            var curvature = slopes.TransposeThisAndMultiply(slopes)
                + Matrix<double>.Build.DenseDiagonal(point.Count, ridge);
            var next = point - curvature.Solve(slopes.TransposeThisAndMultiply(residual));
            var nextResidual = Residual(next);
            var isBetter = nextResidual.L2Norm() < residual.L2Norm();
            (point, residual, damping) = isBetter ? (next, nextResidual, damping / 3) : (point, residual, damping * 8);
            _work += (long)point.Count * point.Count * point.Count;
        }

        return point;
    }

    private Matrix<double> Slopes(Vector<double> point, Vector<double> residual) =>
        Matrix<double>.Build.DenseOfColumnVectors(Enumerable.Range(0, point.Count).Select(column =>
            (Residual(point.MapIndexed((row, value) => row == column ? value + Nudge : value)) - residual) / Nudge));

    private Vector<double> Residual(Vector<double> point)
    {
        var residual = point.ToArray();
        var entry = 0;
        foreach (var choice in _choices)
        {
            var rule = _tables[choice.Decision] = residual[entry..(entry + (choice.Situations * choice.Width))];
            entry += rule.Length;
            for (var start = 0; start < rule.Length; start += choice.Width)
            {
                Project(rule.AsSpan(start, choice.Width));
            }
        }

        entry = 0;
        foreach (var (choice, scale) in _choices.Zip(_scales))
        {
            var weighed = choice.Weigh(_tables);
            var rule = _tables[choice.Decision];
            for (var action = 0; action < rule.Length; action++, entry++)
            {
                var advantage = weighed.Utilities[action] - weighed.Utilities[action - (action % choice.Width)];
                var worth = scale > 0 ? weighed.Chances[action] * rule.Length * advantage / scale : 0;
                residual[entry] = worth + (_pull * (_anchor[entry] - rule[action])) + rule[action] - residual[entry];
            }

            _work += choice.Work;
        }

        return Vector<double>.Build.Dense(residual);
    }
}
