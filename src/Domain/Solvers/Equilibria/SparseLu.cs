using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DistSim.Solvers.Equilibria;

/// <summary>A number in a sparse column. Entries that share a row add up.</summary>
internal readonly record struct Entry(int Row, double Value);

/// <summary>
/// Gaussian elimination on a sparse square matrix, one column at a time (Gilbert and Peierls, 1988). The emptiest
/// column goes first, which peels off the triangular part of a basis without any fill. A singular matrix gives NaN.
/// </summary>
internal sealed class SparseLu
{
    /// <summary>A pivot may be this much smaller than the largest candidate, if its row is emptier.</summary>
    private const double PivotThreshold = 0.1;

    private const int Open = -1;

    private readonly List<Step> _steps = [];

    /// <summary>By row: the step that pivoted on it, or <see cref="Open"/>.</summary>
    private readonly int[] _stepOfRow;

    private readonly List<int>[] _columnsOfRow;
    private readonly double[] _work;
    private readonly bool[] _isTouched;
    private readonly List<int> _touchedOpenRows = [];
    private readonly PriorityQueue<int, int> _dueSteps = new();

    public SparseLu(List<Entry>[] columns)
    {
        _stepOfRow = [.. Enumerable.Repeat(Open, columns.Length)];
        _columnsOfRow = [.. columns.Select(_ => new List<int>())];
        _work = new double[columns.Length];
        _isTouched = new bool[columns.Length];
        for (var column = 0; column < columns.Length; column++)
        {
            foreach (var entry in columns[column])
            {
                _columnsOfRow[entry.Row].Add(column);
            }
        }

        // Counts only fall, so a column's latest place in the queue comes up first. Its index settles ties.
        var openEntries = Array.ConvertAll(columns, column => column.Count);
        var isDone = new bool[columns.Length];
        var waiting = new PriorityQueue<int, long>(openEntries.Select((_, column) => (column, Rank(column))));
        while (waiting.TryDequeue(out var column, out _))
        {
            if (isDone[column])
            {
                continue;
            }

            isDone[column] = true;
            if (Eliminate(column, columns[column]) is not { } row)
            {
                return;
            }

            foreach (var other in _columnsOfRow[row].Where(other => !isDone[other]))
            {
                openEntries[other]--;
                waiting.Enqueue(other, Rank(other));
            }
        }

        long Rank(int column) => ((long)openEntries[column] << 32) + column;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(double[] vector, double factor, List<Entry> column)
    {
        if (factor != 0)
        {
            foreach (var entry in CollectionsMarshal.AsSpan(column))
            {
                vector[entry.Row] -= factor * entry.Value;
            }
        }
    }

    /// <summary>Replaces the constants, by row, with the unknowns, by column.</summary>
    public void Solve(double[] vector)
    {
        vector.CopyTo(_work, 0);
        Array.Fill(vector, double.NaN);
        var steps = CollectionsMarshal.AsSpan(_steps);
        foreach (ref var step in steps)
        {
            Subtract(_work, _work[step.Row], step.Lower);
        }

        for (var index = steps.Length - 1; index >= 0; index--)
        {
            ref var step = ref steps[index];
            vector[step.Column] = _work[step.Row] / step.Pivot;
            Subtract(_work, vector[step.Column], step.Upper);
        }
    }

    /// <summary>Applies the earlier steps that reach a column, and gives the row that it then pivots on.</summary>
    private int? Eliminate(int column, List<Entry> entries)
    {
        List<Entry> upper = [];
        Accumulate(1, entries);
        while (_dueSteps.TryDequeue(out var due, out _))
        {
            if (Take(_steps[due].Row) is { Value: not 0 } entry)
            {
                upper.Add(entry);
                Accumulate(-entry.Value, _steps[due].Lower);
            }
        }

        var lower = _touchedOpenRows.ConvertAll(Take);
        _touchedOpenRows.Clear();
        lower.RemoveAll(entry => !(Math.Abs(entry.Value) > 0));
        if (lower.Count == 0)
        {
            return null;
        }

        var least = PivotThreshold * lower.Max(entry => Math.Abs(entry.Value));
        var pivot = lower.Where(entry => Math.Abs(entry.Value) >= least).MinBy(entry => _columnsOfRow[entry.Row].Count);
        lower.Remove(pivot);
        _stepOfRow[pivot.Row] = _steps.Count;
        var multipliers = lower.ConvertAll(entry => entry with { Value = entry.Value / pivot.Value });
        _steps.Add(new Step(pivot.Row, column, pivot.Value, multipliers, upper));
        return pivot.Row;
    }

    private void Accumulate(double factor, List<Entry> entries)
    {
        foreach (var (row, value) in CollectionsMarshal.AsSpan(entries))
        {
            _work[row] += factor * value;
            if (_isTouched[row])
            {
                continue;
            }

            _isTouched[row] = true;
            if (_stepOfRow[row] == Open)
            {
                _touchedOpenRows.Add(row);
            }
            else
            {
                _dueSteps.Enqueue(_stepOfRow[row], _stepOfRow[row]);
            }
        }
    }

    private Entry Take(int row)
    {
        var entry = new Entry(row, _work[row]);
        _work[row] = 0;
        _isTouched[row] = false;
        return entry;
    }

    /// <summary>
    /// A pivot, with its column of L, in the rows still open, and its column of U, in those that were not.
    /// </summary>
    private readonly record struct Step(int Row, int Column, double Pivot, List<Entry> Lower, List<Entry> Upper);
}
