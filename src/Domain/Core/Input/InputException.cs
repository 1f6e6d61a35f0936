namespace DistSim.Core.Input;

/// <summary>Something that the user wrote is wrong. The message is all that they need to mend it.</summary>
public sealed class InputException : Exception
{
    public InputException(string cause)
        : base(cause) => Cause = cause;

    public InputException(Position position, string cause)
        : base($"{position}: {cause}")
    {
        Position = position;
        Cause = cause;
    }

    public Position? Position { get; }

    /// <summary>The message without its position.</summary>
    public string Cause { get; }
}
