using System.Text.Json.Nodes;
using DistSim.Core.Input;

namespace DistSim.Core.Parameters;

/// <summary>The checked values that a sweep file gives to some <see cref="Parameter"/>s.</summary>
public sealed class Arguments
{
    private readonly List<Argument> _given;
    private readonly Position _position;

    private Arguments(List<Argument> given, Position position)
    {
        _given = given;
        _position = position;
    }

    /// <summary>Every parameter at its default.</summary>
    public static Arguments None { get; } = new([], new Position("defaults"));

    /// <summary>The files that the values name, in the order of the parameters.</summary>
    internal IEnumerable<TextFile> Files => _given.SelectMany(given => given.Value switch
    {
        TextFile file => [file],
        Arguments group => group.Files,
        _ => [],
    });

    public T Get<T>(Parameter<T> parameter) => Find(parameter) is { } given ? (T)given.Value! : parameter.Fallback;

    /// <summary>An error at a parameter's value, for a rule that involves more than that value.</summary>
    public InputException Error(Parameter parameter, string cause) =>
        new(Find(parameter)?.Position ?? _position, cause);

    /// <param name="mapping">The user's keys and values.</param>
    /// <param name="owner">What a message calls the mapping.</param>
    /// <param name="parameters">What the mapping may set.</param>
    /// <param name="files">Where paths lead.</param>
    /// <param name="otherKeys">Further keys that the caller reads itself.</param>
    internal static Arguments Read(
        MappingNode mapping,
        string owner,
        IReadOnlyList<Parameter> parameters,
        FileSet files,
        params string[] otherKeys)
    {
        mapping.Allow([.. otherKeys, .. parameters.Select(parameter => parameter.Name)]);
        var given = new List<Argument>();
        foreach (var parameter in parameters)
        {
            var node = parameter.IsRequired ? mapping.Require(parameter.Name, owner) : mapping.Find(parameter.Name);
            if (node is not null)
            {
                given.Add(parameter.Read(node, files));
            }
        }

        return new Arguments(given, mapping.Position);
    }

    /// <summary>
    /// The values in one standard form. Defaults are left out, so that a sweep keeps its id when a release adds a
    /// parameter.
    /// </summary>
    internal JsonObject Normalised() => new(
        _given
            .Where(given => !JsonNode.DeepEquals(given.Normalised, given.Parameter.Default))
            .OrderBy(given => given.Parameter.Name, StringComparer.Ordinal)
            .Select(given => KeyValuePair.Create(given.Parameter.Name, (JsonNode?)given.Normalised.DeepClone())));

    /// <summary>The value of each parameter that has one, given or not.</summary>
    internal JsonObject WithDefaults(IEnumerable<Parameter> parameters)
    {
        var values = new JsonObject();
        foreach (var parameter in parameters)
        {
            var value = parameter is Parameter<Arguments> group
                ? Get(group).WithDefaults(group.Members)
                : (Find(parameter)?.Normalised ?? parameter.Default)?.DeepClone();
            if (value is not null)
            {
                values[parameter.Name] = value;
            }
        }

        return values;
    }

    private Argument? Find(Parameter parameter) => _given.Find(given => given.Parameter == parameter);
}

internal sealed record Argument(Parameter Parameter, object? Value, Position Position, JsonNode Normalised);
