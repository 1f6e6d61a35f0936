using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>A network's XML, loaded within limits. Names of tags and attributes take any letter case.</summary>
internal sealed partial class XmlFile
{
    private const int MaxDepth = 50;

    private static readonly Limit Parts = new(2_000_000, "tags, attributes and texts in an XML file");
    private static readonly Limit Attributes = new(10_000, "attributes in a tag");
    private static readonly Limit Entries = new(TableSize.MaxForNode, "entries in a table");

    // Many files carry the format's DTD. Ignoring it leaves no entity to expand or fetch.
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore };

    private readonly string _source;

    public XmlFile(TextFile file)
    {
        _source = file.Path;
        var text = Mend(file.Text);
        try
        {
            RequireLoadable(text);
            using var reader = XmlReader.Create(new StringReader(text), Settings);
            Root = XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            throw new InputException(
                new Position(_source, Math.Max(1, error.LineNumber)), $"this is not valid XML. {error.Message}");
        }
    }

    public XElement Root { get; }

    public static bool IsNamed(XElement element, string keyword) => IsNamed(element.Name, keyword);

    public static IEnumerable<XElement> All(XElement parent, params string[] keywords) =>
        parent.Elements().Where(child => keywords.Any(keyword => IsNamed(child, keyword)));

    public static string? Attribute(XElement element, string keyword) =>
        element.Attributes().FirstOrDefault(attribute => IsNamed(attribute.Name, keyword))?.Value.Trim();

    public XElement One(XElement parent, string keyword) => All(parent, keyword).ToList() is [var only]
        ? only
        : throw new InputException(At(parent), $"{parent.Name.LocalName} needs exactly one {keyword}.");

    public Position At(IXmlLineInfo place) => new(_source, place.LineNumber);

    public Word WordOf(XElement element) => Word.Of(new ScalarNode(At(element), element.Value), element.Name.LocalName);

    /// <summary>The element's text, split at its spaces.</summary>
    public IEnumerable<Word> WordsOf(XElement element)
    {
        var words = new Allowance(Entries);
        for (var word = NonSpace().Match(element.Value); word.Success; word = word.NextMatch())
        {
            words.Spend(1, At(element));
            yield return new Word(word.Value, At(element));
        }
    }

    public Row NumbersOf(XElement element) => Row.Of(WordsOf(element), At(element));

    private static bool IsNamed(XName name, string keyword) =>
        name.LocalName.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    /// <summary>Makes XML of what common tools write in its place. Every line keeps its number.</summary>
    private static string Mend(string text) => Slip().Replace(text, slip => slip.ValueSpan switch
    {
        "<" => "&lt;",
        "&" => "&amp;",
        _ when slip.Groups["kept"].Success => slip.Value,
        var dropped => new string('\n', dropped.Count('\n')),
    });

    /// <summary>
    /// Dropped: the declaration, which JavaBayes writes in capitals, and comments, which pyAgrum 2.1 and 2.2 write with
    /// one dash. Escaped: signs that open no tag or entity, as in the state &lt;5, which pyAgrum leaves bare.
    /// </summary>
    [GeneratedRegex(
        @"\A\s*<\?(?i:xml)[^>]*>|(?<kept><!\[CDATA\[.*?(\]\]>|\z))|<!--.*?(-->|\z)|<!-.*?(->|\z)"
        + @"|<(?![\p{L}_/!?])|&(?!#?\w{1,100};)",
        RegexOptions.Singleline)]
    private static partial Regex Slip();

    [GeneratedRegex(@"\S+")]
    private static partial Regex NonSpace();

    /// <summary>Loading takes time that grows with the square of the depth, and of a tag's attributes.</summary>
    private void RequireLoadable(string text)
    {
        var tagLine = 1;
        foreach (var tag in text.AsSpan().Split('<'))
        {
            Attributes.Require(text.AsSpan(tag).Count('='), new Position(_source, tagLine));
            tagLine += text.AsSpan(tag).Count('\n');
        }

        using var reader = XmlReader.Create(new StringReader(text), Settings);
        var parts = new Allowance(Parts);
        while (reader.Read())
        {
            var line = ((IXmlLineInfo)reader).LineNumber;
            parts.Spend(1 + reader.AttributeCount, new Position(_source, line));
            if (reader.Depth > MaxDepth)
            {
                throw new XmlException($"Elements are nested deeper than the limit of {MaxDepth}.", null, line, 1);
            }
        }
    }
}
