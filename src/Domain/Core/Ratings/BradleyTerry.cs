using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Core.Ratings;

/// <summary>
/// The model of Bradley and Terry (1952), in which i beats j with the chance 1 / (1 + exp(s_j - s_i)), fitted by
/// Newton's method to the greatest likelihood.
/// </summary>
internal sealed class BradleyTerry
{
    private const int MostSteps = 500;
    private const double LongestStep = 40;
    private const double Tolerance = 1e-8;

    private readonly Matrix<double> _points;

    /// <summary>Takes each player's strength to the mean of its group, which the results leave open.</summary>
    private readonly Matrix<double> _groupMean;

    /// <param name="points">What each row took from each column: 1 for a win, and a half for a draw.</param>
    public BradleyTerry(Matrix<double> points)
    {
        var count = points.RowCount;
        var met = new Digraph(count, (i, j) => points[i, j] + points[j, i] > 0);
        var groups = FindGroups(met, count);
        Groups = groups.Distinct().Count();
        _groupMean = Matrix<double>.Build.Dense(count, count, (i, j) => groups[i] == groups[j] ? 1 : 0)
            .NormalizeRows(1);

        // A greatest likelihood exists if a chain of points leads from each player to each other (Ford, 1957).
        var took = new Digraph(count, (i, j) => points[i, j] > 0);
        var gave = new Digraph(count, (i, j) => points[j, i] > 0);
        HasAddedDraws = groups.CountBy(first => first).Any(group =>
            took.Reach(group.Key).Count < group.Value || gave.Reach(group.Key).Count < group.Value);
        _points = HasAddedDraws ? WithDraws(points) : points;

        Strengths = Fit();
        var (information, scale) = Information(Strengths);
        Sensitivity = information.Inverse() - (_groupMean / scale);
        AddedVariances = (_points - points).MapIndexed(
            (i, j, added) => added * (1 - (2 * Chance(Strengths, i, j) * Chance(Strengths, j, i))));
    }

    /// <summary>Their mean is 0 in each group.</summary>
    public Vector<double> Strengths { get; }

    /// <summary>How a row's strength moves with the points of a column: the inverse of Fisher's information.</summary>
    public Matrix<double> Sensitivity { get; }

    /// <summary>The standard error of each strength, if the model is true and every game has luck of its own.</summary>
    public Vector<double> Errors => Sensitivity.Diagonal().PointwiseMaximum(0).PointwiseSqrt();

    /// <summary>The doubt that the added draws bring to each pair's points, taken as counts of rare events.</summary>
    public Matrix<double> AddedVariances { get; }

    /// <summary>The groups of players that no game links.</summary>
    public int Groups { get; }

    /// <summary>Whether some strengths would have been infinite.</summary>
    public bool HasAddedDraws { get; }

    /// <summary>For each player, the first player of its group.</summary>
    private static int[] FindGroups(Digraph met, int count)
    {
        var groups = Enumerable.Repeat(-1, count).ToArray();
        foreach (var first in Enumerable.Range(0, count).Where(player => groups[player] < 0))
        {
            foreach (var member in met.Reach(first).Keys)
            {
                groups[member] = first;
            }
        }

        return groups;
    }

    /// <summary>Gives each player one more draw, shared among its opponents.</summary>
    private static Matrix<double> WithDraws(Matrix<double> points)
    {
        var met = (points + points.Transpose()).PointwiseSign();
        var opponents = met.RowSums();
        return points.MapIndexed(
            (i, j, taken) => met[i, j] > 0 ? taken + (0.5 / Math.Min(opponents[i], opponents[j])) : 0, Zeros.Include);
    }

    private Vector<double> Fit()
    {
        var strengths = Vector<double>.Build.Dense(_points.RowCount);
        for (var iteration = 0; iteration < MostSteps; iteration++)
        {
            // Far from the fit a player's curvature may vanish, so its slope is added to keep its step short.
            var (gradient, curvature) = (Gradient(strengths), Information(strengths).Matrix);
            curvature.SetDiagonal(curvature.Diagonal() + (gradient.PointwiseAbs() / LongestStep));
            var step = curvature.LU().Solve(gradient);
            if (step.InfinityNorm() < Tolerance)
            {
                break;
            }

            // The likelihood is concave, so it has risen for as long as its slope along the step is positive.
            while (step.InfinityNorm() > 0.1 && Gradient(strengths + step) * step < 0)
            {
                step /= 2;
            }

            strengths += step - (_groupMean * step);
        }

        return strengths;
    }

    /// <summary>Each player's points, less those that the model expects.</summary>
    private Vector<double> Gradient(Vector<double> strengths) => _points
        .MapIndexed(
            (i, j, taken) => (taken * Chance(strengths, j, i)) - (_points[j, i] * Chance(strengths, i, j)),
            Zeros.Include)
        .RowSums();

    /// <summary>Fisher's information, with a multiple of the group means added so that it has an inverse.</summary>
    private (Matrix<double> Matrix, double Scale) Information(Vector<double> strengths)
    {
        var links = _points.MapIndexed(
            (i, j, taken) => (taken + _points[j, i]) * Chance(strengths, i, j) * Chance(strengths, j, i),
            Zeros.Include);
        var totals = links.RowSums();
        var scale = Math.Max(totals.Average(), 1);
        return (Matrix<double>.Build.DenseOfDiagonalVector(totals) - links + (scale * _groupMean), scale);
    }

    private static double Chance(Vector<double> strengths, int winner, int loser) =>
        SpecialFunctions.Logistic(strengths[winner] - strengths[loser]);
}
