using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>A name as a file spells it.</summary>
internal sealed record Word(string Text, Position Position)
{
    public static Word Of(Node node, string what) => new(node.AsText(what), node.Position);

    public InputException Error(string cause) => new(Position, cause);

    public override string ToString() => Spelling.Quote(Text);
}

/// <summary>A row of a table, or a whole table written as one list.</summary>
internal sealed record Row(double[] Numbers, Position Position);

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

/// <summary>Looks up what a user's names stand for. Letter case matters only where it tells two names apart.</summary>
internal sealed class Glossary
{
    private readonly string _noun;
    private readonly List<string> _names;
    private readonly Dictionary<string, int> _exact = [];
    private readonly ILookup<string, int> _caseless;

    public Glossary(string noun, IEnumerable<string> names)
    {
        _noun = noun;
        _names = [.. names];
        _caseless = _names.Index().ToLookup(name => name.Item, name => name.Index, StringComparer.OrdinalIgnoreCase);
        foreach (var (index, name) in _names.Index())
        {
            _exact.TryAdd(name, index);
        }
    }

    /// <summary>Fails on a name that appears twice.</summary>
    public static Glossary OfDistinct(string noun, IReadOnlyList<Word> words)
    {
        var glossary = new Glossary(noun, words.Select(word => word.Text));
        var repeated = words.Where((word, index) => glossary.Find(word.Text) != index).FirstOrDefault();
        return repeated is null ? glossary : throw repeated.Error($"the {noun} {repeated} appears twice.");
    }

    public int? Find(string name) =>
        _exact.TryGetValue(name, out var index) ? index : _caseless[name].ToList() is [var only] ? only : null;

    public int Require(Word word) => Find(word.Text) ?? throw word.Error(Unknown(word.Text));

    public string Unknown(string name) => Spelling.Unknown(_noun, name, _names);
}
