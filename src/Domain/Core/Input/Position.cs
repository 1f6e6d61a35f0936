namespace DistSim.Core.Input;

/// <summary>A place in a user's file. Lines and columns count from 1, and 0 means the file as a whole.</summary>
public readonly record struct Position(string Source, int Line = 0, int Column = 0)
{
    public override string ToString() => (Line, Column) switch
    {
        (0, _) => Source,
        (_, 0) => $"{Source}, line {Line}",
        _ => $"{Source}, line {Line}, column {Column}",
    };
}
