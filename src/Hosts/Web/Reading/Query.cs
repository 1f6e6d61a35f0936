using System.Globalization;
using DistSim.Core.Input;
using Microsoft.AspNetCore.Http;

namespace DistSim.Web.Reading;

/// <summary>The values in a request's path and query. An empty one counts as absent, as forms send it.</summary>
internal sealed class Query(HttpRequest request)
{
    public CancellationToken Abandoned => request.HttpContext.RequestAborted;

    /// <summary>Routing decodes everything in a path but the slash.</summary>
    public string? Text(string name) =>
        (request.RouteValues[name] as string)?.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)
        ?? request.Query[name].LastOrDefault(value => value != "");

    public long? Number(string name, long min, long max) => Text(name) switch
    {
        null => null,
        var text when long.TryParse(text, CultureInfo.InvariantCulture, out var number)
            && number >= min && number <= max => number,
        var text => throw new InputException(
            $"{name} must be a whole number from {min} to {max}, but it is {Spelling.Quote(text)}."),
    };

    /// <summary>A place among so many things, counted from 0.</summary>
    public int? Index(string name, int count) => (int?)Number(name, 0, count - 1);

    /// <summary>Python spells it <c>True</c>.</summary>
    public bool Flag(string name) => Text(name) switch
    {
        null => false,
        var text when bool.TryParse(text, out var flag) => flag,
        var text => throw new InputException($"{name} must be true or false, but it is {Spelling.Quote(text)}."),
    };

    public string? OneOf(string name, IEnumerable<string> known) => Text(name) switch
    {
        { } text when !known.Contains(text) => throw new InputException(Spelling.Unknown(name, text, known)),
        var text => text,
    };
}
