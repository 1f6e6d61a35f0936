using System.Numerics;

namespace DistSim.Solvers.Equilibria;

/// <summary>
/// A slow basis that never rounds: a dense tableau of whole numbers over one common denominator, in which every
/// division is exact (Edmonds, 1967).
/// </summary>
internal sealed class ExactBasis : IBasis
{
    private const int MantissaBits = 52;
    private const int Unfilled = -1;

    private readonly LemkeSystem _system;
    private readonly BigInteger[][] _rows;

    /// <summary>By column, with the constants last: the power of two that its whole numbers count.</summary>
    private readonly int[] _units;

    private readonly int[] _basic;

    /// <summary>
    /// The columns that the ratio test compares in turn, as if the starting basis were perturbed. No degenerate game
    /// can cycle then. Regrets come before weights, so that t = 0 keeps its one solution.
    /// </summary>
    private readonly int[] _tieBreakers;

    private BigInteger _denominator = 1;

    public ExactBasis(LemkeSystem system)
    {
        _system = system;
        var constants = system.Constants.Select((value, row) => new Entry(row, value));
        List<Entry>[] columns = [.. system.Columns, [.. constants]];
        _rows = [.. system.Constants.Select(_ => new BigInteger[columns.Length])];
        _units = [.. columns.Select(Fill)];
        _tieBreakers = [columns.Length - 1, .. system.Start.Where(basic => !system.IsFree(basic)).OrderDescending()];
        _basic = [.. Enumerable.Repeat(Unfilled, system.Size)];
        foreach (var variable in system.Start)
        {
            Pivot(Rows.First(row => _basic[row] == Unfilled && !_rows[row][variable].IsZero), variable);
        }
    }

    private IEnumerable<int> Rows => Enumerable.Range(0, _rows.Length);

    public int? Enter(int variable)
    {
        int? least = null;
        foreach (var row in Rows.Where(row => _rows[row][variable].Sign > 0 && !_system.IsFree(_basic[row])))
        {
            least = least is { } other && CompareRatios(other, row, variable) < 0 ? other : row;
        }

        if (least is not { } pivotRow)
        {
            return null;
        }

        var leaving = _basic[pivotRow];
        Pivot(pivotRow, variable);
        return leaving;
    }

    public double[] Solution()
    {
        var solution = new double[_system.Columns.Length];
        foreach (var (variable, cells) in _basic.Zip(_rows))
        {
            // Either number may be too large for a double, but 64 leading bits of their quotient are not.
            var shift = (int)(_denominator.GetBitLength() - cells[^1].GetBitLength()) + 64;
            var quotient = (double)((cells[^1] << shift) / _denominator);
            solution[variable] = Math.ScaleB(quotient, _units[^1] - _units[variable] - shift);
        }

        return solution;
    }

    /// <summary>A number other than zero as an odd number times a power of two.</summary>
    private static (long Odd, int Exponent) Split(double value)
    {
        var exponent = Math.ILogB(value) - MantissaBits;
        var mantissa = (long)Math.ScaleB(value, -exponent);
        var zeros = BitOperations.TrailingZeroCount(mantissa);
        return (mantissa >> zeros, exponent + zeros);
    }

    /// <summary>Writes a column in whole numbers, and gives their unit.</summary>
    private int Fill(List<Entry> entries, int column)
    {
        var nonzero = entries.FindAll(entry => entry.Value != 0);
        var unit = nonzero.Min(entry => Split(entry.Value).Exponent);
        foreach (var (row, value) in nonzero)
        {
            var (odd, exponent) = Split(value);
            _rows[row][column] += new BigInteger(odd) << (exponent - unit);
        }

        return unit;
    }

    private int CompareRatios(int row, int other, int divisor) => _tieBreakers
        .Select(at => (_rows[row][at] * _rows[other][divisor]).CompareTo(_rows[other][at] * _rows[row][divisor]))
        .First(order => order != 0);

    private void Pivot(int row, int variable)
    {
        // Negating the equation of a negative pivot keeps the denominator positive.
        var sign = _rows[row][variable].Sign;
        var pivotRow = _rows[row] = Array.ConvertAll(_rows[row], cell => cell * sign);
        var pivot = pivotRow[variable];
        foreach (var cells in _rows.Where(cells => cells != pivotRow))
        {
            var factor = cells[variable];
            for (var at = 0; at < cells.Length; at++)
            {
                cells[at] = ((cells[at] * pivot) - (factor * pivotRow[at])) / _denominator;
            }
        }

        _denominator = pivot;
        _basic[row] = variable;
    }
}
