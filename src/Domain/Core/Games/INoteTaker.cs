namespace DistSim.Core.Games;

/// <summary>A strategy that can explain its decisions, with its action probabilities or beliefs for example.</summary>
public interface INoteTaker
{
    /// <summary>Called after each decision, but only when the sweep or a learner asks for notes.</summary>
    void TakeNotes(INotepad notes);
}

/// <summary>Takes the notes on one decision.</summary>
public interface INotepad
{
    void Add(string name, params ReadOnlySpan<double> values);
}

/// <summary>Named numbers that a player attached to a decision.</summary>
public sealed record Note(string Name, IReadOnlyList<double> Values);
