namespace DistSim.Reporting.Exports;

/// <summary>Tidy data on its way out. Its rows are read once, and each is valid only until the next is taken.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IEnumerable<Cell[]> Rows);

internal enum ColumnType
{
    Whole,
    Real,
    Flag,
    Text,
}

internal sealed record Column(string Name, ColumnType Type)
{
    public static Column Whole(string name) => new(name, ColumnType.Whole);

    public static Column Real(string name) => new(name, ColumnType.Real);

    public static Column Flag(string name) => new(name, ColumnType.Flag);

    public static Column Text(string name) => new(name, ColumnType.Text);

    /// <summary>Prefixes a user's name for a column until it is free. SQL tells no letter case apart.</summary>
    public Column ApartFrom(IEnumerable<Column> taken, string prefix) =>
        taken.Any(other => other.Name.Equals(Name, StringComparison.OrdinalIgnoreCase))
            ? (this with { Name = prefix + Name }).ApartFrom(taken, prefix)
            : this;
}

/// <summary>A value of its column's type, unboxed. The default is a missing value, as is an undefined figure.</summary>
internal readonly struct Cell
{
    private readonly long _bits;

    private Cell(long bits, string? text = null) => (_bits, Text, HasValue) = (bits, text, true);

    public static Cell Missing => default;

    public bool HasValue { get; }

    public long Whole => _bits;

    public double Real => BitConverter.Int64BitsToDouble(_bits);

    public bool Flag => _bits != 0;

    public string? Text { get; }

    public static implicit operator Cell(long whole) => new(whole);

    public static implicit operator Cell(double real) =>
        double.IsFinite(real) ? new(BitConverter.DoubleToInt64Bits(real + 0.0)) : Missing;

    public static implicit operator Cell(bool flag) => new(flag ? 1 : 0);

    public static implicit operator Cell(string? text) => text is null ? Missing : new(0, text);
}
