using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>A row of a table, or a whole table written as one list.</summary>
internal sealed record Row(double[] Numbers, Position Position)
{
    public static Row Of(IEnumerable<Word> words, Position position) =>
        new([.. words.Select(word => new ScalarNode(word.Position, word.Text).AsNumber("an entry"))], position);
}

/// <summary>
/// A node as any of the file formats gives it, before its names are looked up and its table is checked.
/// </summary>
internal sealed record NodeDraft(Word Name, NodeKind Kind)
{
    public string? Agent { get; init; }

    public IReadOnlyList<Word> Values { get; init; } = [];

    public IReadOnlyList<Word> Parents { get; init; } = [];

    /// <summary>Null for a uniform table.</summary>
    public IReadOnlyList<Row>? Rows { get; init; }

    public LearningRule? Learning { get; init; }

    /// <summary>The node whose earlier value this one holds, <see cref="Ago"/> rounds later.</summary>
    public Word? Was { get; init; }

    public int Ago { get; init; }

    /// <summary>Empty unless this is a Mod, whose values name blocks.</summary>
    public IReadOnlyList<Word> Decisions { get; init; } = [];
}
