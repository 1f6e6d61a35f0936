using System.Text.Json.Nodes;

namespace DistSim.Core.Input;

/// <summary>Keys and their values, in the document's order. Looking up a keyword ignores letter case.</summary>
public sealed class MappingNode : Node
{
    internal MappingNode(Position position, IReadOnlyList<KeyValuePair<ScalarNode, Node>> entries)
        : base(position) => Entries = entries;

    public IReadOnlyList<KeyValuePair<ScalarNode, Node>> Entries { get; }

    public Node? Find(string keyword)
    {
        Node? found = null;
        foreach (var (key, value) in Entries)
        {
            if (Matches(key, keyword))
            {
                found = found is null ? value : throw key.Error($"the key '{keyword}' appears twice.");
            }
        }

        return found;
    }

    public Node Require(string keyword, string owner) =>
        Find(keyword) ?? throw Error($"{owner} needs the key '{keyword}'.");

    /// <summary>Fails on the first key that is none of <paramref name="keywords"/>.</summary>
    public MappingNode Allow(params IReadOnlyCollection<string> keywords)
    {
        foreach (var (key, _) in Entries)
        {
            if (!keywords.Any(keyword => Matches(key, keyword)))
            {
                throw key.Error(Spelling.Unknown("key", key.Text, keywords));
            }
        }

        return this;
    }

    public override JsonNode ToJson() =>
        new JsonObject(Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, (JsonNode?)entry.Value.ToJson())));

    /// <remarks>YAML takes a key of over 1,024 characters only after a question mark.</remarks>
    internal override string ToYaml() => $"{{{string.Join(", ", Entries.Select(entry =>
        $"{(entry.Key.Text.Length > 100 ? "? " : "")}{entry.Key.ToYaml()}: {entry.Value.ToYaml()}"))}}}";

    /// <summary>A copy in which <paramref name="key"/> has another value, and keeps its place.</summary>
    internal MappingNode With(ScalarNode key, Node value)
    {
        var entries = Without(key.Text).Entries.ToList();
        entries.Insert(Entries.TakeWhile(entry => !Matches(entry.Key, key.Text)).Count(), new(key, value));
        return new MappingNode(Position, entries);
    }

    internal MappingNode Without(string keyword) =>
        new(Position, [.. Entries.Where(entry => !Matches(entry.Key, keyword))]);

    private protected override string Describe() => "a mapping";

    private static bool Matches(ScalarNode key, string keyword) =>
        key.Text.Equals(keyword, StringComparison.OrdinalIgnoreCase);
}
