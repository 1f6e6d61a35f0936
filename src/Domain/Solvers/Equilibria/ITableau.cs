namespace DistSim.Solvers.Equilibria;

/// <summary>A number to add to one cell of a tableau.</summary>
internal readonly record struct Term(int Row, int Column, double Value);

/// <summary>
/// Linear equations in dictionary form. Each row reads: its basic variable, plus each cell times its column's
/// nonbasic variable, equals the last cell.
/// </summary>
internal interface ITableau
{
    bool IsPositive(int row, int column);

    /// <summary>Compares two rows by their cell in <paramref name="column"/> over the size of that in <paramref name="divisor"/>.</summary>
    int CompareRatios(int row, int otherRow, int column, int divisor);

    /// <summary>Exchanges the row's basic variable with the column's nonbasic one.</summary>
    void Pivot(int row, int column);

    /// <summary>The value of the row's basic variable.</summary>
    double Value(int row);
}
