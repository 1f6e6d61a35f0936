using System.Numerics;

namespace DistSim.Solvers.Equilibria;

/// <summary>
/// A slow tableau that never rounds. Its cells are whole numbers over one common denominator, and every division in a
/// pivot is exact (Edmonds, 1967).
/// </summary>
internal sealed class ExactTableau : ITableau
{
    private const int MantissaBits = 52;

    private readonly BigInteger[][] _rows;
    private BigInteger _denominator = 1;

    /// <summary>Each row is multiplied by the power of two that makes it whole, and so is its basic variable.</summary>
    public ExactTableau(int rows, int columns, IEnumerable<Term> terms)
    {
        _rows = [.. Enumerable.Range(0, rows).Select(_ => new BigInteger[columns])];
        foreach (var row in terms.Where(term => term.Value != 0).GroupBy(term => term.Row))
        {
            var lowest = row.Min(term => Split(term.Value).Exponent);
            foreach (var term in row)
            {
                var (odd, exponent) = Split(term.Value);
                _rows[row.Key][term.Column] += new BigInteger(odd) << (exponent - lowest);
            }
        }
    }

    public bool IsPositive(int row, int column) => _rows[row][column].Sign > 0;

    public int CompareRatios(int row, int otherRow, int column, int divisor) => BigInteger.Compare(
        _rows[row][column] * BigInteger.Abs(_rows[otherRow][divisor]),
        _rows[otherRow][column] * BigInteger.Abs(_rows[row][divisor]));

    public void Pivot(int row, int column)
    {
        // Negating the equation of a negative pivot keeps the denominator positive.
        var pivotRow = _rows[row];
        var sign = pivotRow[column].Sign;
        var pivot = BigInteger.Abs(pivotRow[column]);
        pivotRow[column] = _denominator;
        foreach (ref var cell in pivotRow.AsSpan())
        {
            cell *= sign;
        }

        foreach (var cells in _rows.Where(cells => cells != pivotRow))
        {
            var factor = cells[column];
            cells[column] = 0;
            for (var at = 0; at < cells.Length; at++)
            {
                cells[at] = ((cells[at] * pivot) - (factor * pivotRow[at])) / _denominator;
            }
        }

        _denominator = pivot;
    }

    public double Value(int row)
    {
        // Either number may be too large for a double, but 64 leading bits of their quotient are not.
        var numerator = _rows[row][^1];
        var shift = (int)(_denominator.GetBitLength() - numerator.GetBitLength()) + 64;
        return Math.ScaleB((double)((numerator << shift) / _denominator), -shift);
    }

    /// <summary>A number other than zero as an odd number times a power of two.</summary>
    private static (long Odd, int Exponent) Split(double value)
    {
        var exponent = Math.ILogB(value) - MantissaBits;
        var mantissa = (long)Math.ScaleB(value, -exponent);
        var zeros = BitOperations.TrailingZeroCount(mantissa);
        return (mantissa >> zeros, exponent + zeros);
    }
}
