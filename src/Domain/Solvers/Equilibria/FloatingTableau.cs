using System.Numerics;
using System.Runtime.CompilerServices;

namespace DistSim.Solvers.Equilibria;

/// <summary>A fast tableau for cells of size near 1. It tells ties by a tolerance, so its answers need checking.</summary>
internal sealed class FloatingTableau : ITableau
{
    private const double LeastPivot = 1e-9;
    private const double Tie = 1e-11;

    /// <summary>A difference this small beside its operands is a zero that rounding missed.</summary>
    private const double Cancellation = 1e-12;

    private readonly double[][] _rows;

    public FloatingTableau(int rows, int columns, IEnumerable<Term> terms)
    {
        // Padding to whole vectors spares the inner loop a remainder.
        var width = Vector<double>.Count;
        _rows = [.. Enumerable.Range(0, rows).Select(_ => new double[(columns + width - 1) / width * width])];
        LastColumn = columns - 1;
        foreach (var (row, column, value) in terms)
        {
            _rows[row][column] += value;
        }
    }

    private int LastColumn { get; }

    public bool IsPositive(int row, int column) => _rows[row][column] > LeastPivot;

    public int CompareRatios(int row, int otherRow, int column, int divisor)
    {
        var ratio = _rows[row][column] / Math.Abs(_rows[row][divisor]);
        var other = _rows[otherRow][column] / Math.Abs(_rows[otherRow][divisor]);
        return Math.Abs(ratio - other) <= Tie * (1 + Math.Abs(ratio)) ? 0 : ratio.CompareTo(other);
    }

    public void Pivot(int row, int column)
    {
        var pivotRow = _rows[row];
        var pivot = pivotRow[column];
        pivotRow[column] = 1;
        foreach (ref var cell in pivotRow.AsSpan())
        {
            cell /= pivot;
        }

        foreach (var cells in _rows)
        {
            var factor = cells[column];
            if (factor != 0 && cells != pivotRow)
            {
                cells[column] = 0;
                Subtract(cells, factor, pivotRow);
            }
        }
    }

    public double Value(int row) => _rows[row][LastColumn];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Subtract(double[] cells, double factor, double[] pivotRow)
    {
        for (var at = 0; at < cells.Length; at += Vector<double>.Count)
        {
            var before = new Vector<double>(cells, at);
            var after = before - (factor * new Vector<double>(pivotRow, at));
            var isSignificant = Vector.GreaterThan(Vector.Abs(after), Cancellation * Vector.Abs(before));
            Vector.ConditionalSelect(isSignificant, after, Vector<double>.Zero).CopyTo(cells, at);
        }
    }
}
