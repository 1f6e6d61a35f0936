using System.Globalization;

namespace DistSim.Core.Input;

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

    private ILookup<decimal?, int> Numbers =>
        field ??= _names.Index().ToLookup(name => NumberIn(name.Item), name => name.Index);

    /// <summary>Fails on a name that appears twice.</summary>
    public static Glossary OfDistinct(string noun, IReadOnlyList<Word> words)
    {
        var glossary = new Glossary(noun, words.Select(word => word.Text));
        var repeated = words.Where((word, index) => glossary.Find(word.Text) != index).FirstOrDefault();
        return repeated is null ? glossary : throw repeated.Error($"the {noun} {repeated} appears twice.");
    }

    public int? Find(string name) => _exact.TryGetValue(name, out var index)
        ? index
        : _caseless[name].Take(2).ToList() is [var only] ? only : null;

    /// <summary>
    /// Finds a variable's value, which other tools may have written as another form of the same number: pandas saves
    /// 0 as 0.0 in a column with gaps, and many spreadsheets save 0.5 as 0,5.
    /// </summary>
    public int? FindValue(string value) => Find(value) ?? Find(value.Replace(',', '.'))
        ?? (NumberIn(value) is { } number && Numbers[number].Take(2).ToList() is [var only] ? only : null);

    public int Require(Word word) => Find(word.Text) ?? throw word.Error(Unknown(word.Text));

    /// <summary>The name that a value stands for, as it was declared.</summary>
    public string Read(Node name) => _names[Require(Word.Of(name, _noun))];

    public string Unknown(string name) => Spelling.Unknown(_noun, name, _names);

    /// <summary>A comma before three last digits may mark thousands or decimals, so that is no number.</summary>
    private static decimal? NumberIn(string text) => text is not [.., ',', _, _, _]
        && decimal.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
