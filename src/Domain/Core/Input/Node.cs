using System.Globalization;
using System.Text.Json.Nodes;

namespace DistSim.Core.Input;

/// <summary>
/// A value in a user's document, with its position. Scalars stay text until a reader asks for a type, so that a player
/// named <c>no</c> or <c>1.10</c> keeps its name. Each <c>what</c> argument names the value in an error message.
/// </summary>
public abstract class Node
{
    private protected Node(Position position) => Position = position;

    public Position Position { get; }

    public InputException Error(string cause) => new(Position, cause);

    public MappingNode AsMapping(string what) =>
        this as MappingNode ?? throw Mismatch(what, "a mapping of keys to values");

    public IReadOnlyList<Node> AsList(string what) => (this as ListNode)?.Items ?? throw Mismatch(what, "a list");

    public string AsText(string what) =>
        this is ScalarNode { Text.Length: > 0 } scalar ? scalar.Text : throw Mismatch(what, "text");

    /// <summary>A finite number, as a decimal or as a fraction such as <c>1/3</c>.</summary>
    public double AsNumber(string what) =>
        this is ScalarNode scalar && scalar.TryNumber(out var number) ? number : throw Mismatch(what, "a number");

    /// <summary>A whole number, which may be written as <c>1_000_000</c> or <c>1e6</c>.</summary>
    public long AsInteger(string what, long min, long max)
    {
        var digits = (this as ScalarNode)?.Text.Replace("_", "");
        if (!decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || !decimal.IsInteger(value))
        {
            throw Mismatch(what, "a whole number");
        }

        return value >= min && value <= max
            ? (long)value
            : throw Mismatch(what, FormattableString.Invariant($"from {min:N0} to {max:N0}"));
    }

    public bool AsFlag(string what) => (this as ScalarNode)?.Text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => throw Mismatch(what, "true or false"),
    };

    /// <summary>The option that this text names, in any letter case.</summary>
    public T AsOneOf<T>(string what, IEnumerable<T> options, Func<T, string> name)
        where T : class
    {
        var text = AsText(what);
        return options.FirstOrDefault(option => name(option) == text)
            ?? options.FirstOrDefault(option => name(option).Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw Error(Spelling.Unknown(what, text, options.Select(name)));
    }

    /// <summary>The value as JSON, with numbers and flags wherever unquoted text reads as one.</summary>
    public abstract JsonNode ToJson();

    /// <summary>One line of YAML that reads back as this value, with every scalar spelt as it was.</summary>
    internal abstract string ToYaml();

    internal InputException Mismatch(string what, string expected) =>
        Error($"{what} must be {expected}, but it is {Describe()}.");

    private protected abstract string Describe();
}
