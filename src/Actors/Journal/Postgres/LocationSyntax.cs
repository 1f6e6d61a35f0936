using System.Data.Common;
using System.Text.RegularExpressions;
using DistSim.Core.Input;

namespace DistSim.Journal.Postgres;

/// <summary>
/// Splits a location into its parameters. It may be a libpq URL, libpq's <c>key=value</c> form, or an Npgsql connection
/// string. No error repeats the text, which may hold a password.
/// </summary>
internal static partial class LocationSyntax
{
    public static bool IsUrl(string location) => Scheme().IsMatch(location);

    public static bool IsNpgsql(string location) => !IsUrl(location) && NpgsqlHost().IsMatch(location);

    /// <summary>A file such as <c>user=ann/runs.db</c> may also begin with one of libpq's words.</summary>
    public static bool IsKeyValue(string location) =>
        !IsNpgsql(location)
        && FirstKey().Match(location) is { Success: true } key
        && LibpqParameter.Find(key.Value) is { } first
        && (first.Name == "host" || !FileName().IsMatch(location));

    /// <summary>In the order in which they are written. Of two with one name, the later holds.</summary>
    public static List<(string Name, string Value)> Split(string location) =>
        IsUrl(location) ? [.. FromUrl(location)] : IsNpgsql(location) ? FromNpgsql(location) : FromKeyValue(location);

    private static IEnumerable<(string, string)> FromUrl(string location)
    {
        if (Url().Match(location) is not { Success: true } url)
        {
            throw BadUrl();
        }

        foreach (var part in (string[])["user", "password", "host", "port", "dbname"])
        {
            var list = string.Join(',', url.Groups[part].Captures.Select(item => item.Value));
            if (list.Trim(',') != "")
            {
                yield return (part, Uri.UnescapeDataString(list));
            }
        }

        foreach (var parameter in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            yield return Array.ConvertAll(parameter.Split('=', 2), Uri.UnescapeDataString) switch
            {
                ["ssl", "true"] => ("sslmode", "require"),
                [var name, var value] => (name, value),
                _ => throw BadUrl(),
            };
        }

        static InputException BadUrl() => new(
            "the journal's location is no valid postgresql://USER:PASSWORD@HOST:PORT/DATABASE?NAME=VALUE URL. " +
            "Write a special character as its code, such as %26 for &.");
    }

    private static List<(string, string)> FromKeyValue(string location)
    {
        var pairs = Pair().Matches(location);
        return pairs.Sum(pair => pair.Length) == location.Length
            ? [.. pairs.Select(pair => (pair.Groups["name"].Value, Escape().Replace(pair.Groups["value"].Value, "$1")))]
            : throw new InputException(
                "the journal's location is no valid list of NAME=VALUE. Put a value with spaces in single quotes, " +
                "and a backslash before a quote or a backslash in it.");
    }

    private static List<(string, string)> FromNpgsql(string location)
    {
        try
        {
            var pairs = new DbConnectionStringBuilder { ConnectionString = location };
            return [.. pairs.Keys.Cast<string>().Select(name => (name, (string)pairs[name]))];
        }
        catch (ArgumentException)
        {
            throw new InputException("the journal's location is no valid Npgsql connection string.");
        }
    }

    [GeneratedRegex("^postgres(ql)?://", RegexOptions.IgnoreCase)]
    private static partial Regex Scheme();

    /// <summary>A lone <c>host=db</c> is libpq's, whose words are in lower case.</summary>
    [GeneratedRegex(@"^(?!(?-i:host)[^;]*$)(host|server)\s*=[^=]*(;|$)|;\s*(host|server)\s*=", RegexOptions.IgnoreCase)]
    private static partial Regex NpgsqlHost();

    /// <summary>A semicolon before the second name shows another program's connection string.</summary>
    [GeneratedRegex(@"^\w+(?=\s*=(?![^=']*;[\w ]+=))")]
    private static partial Regex FirstKey();

    [GeneratedRegex(@"^\S*\.(db|sqlite3?)$", RegexOptions.IgnoreCase)]
    private static partial Regex FileName();

    /// <summary>
    /// The password runs to the last @ before any parameter, so that one typed without escapes never passes for a host.
    /// </summary>
    [GeneratedRegex(
        """
        ^postgres(?:ql)?://
        (?:(?<user>[^:/?]*)(?::(?<password>(?:(?!\?\w+=).)*))?@)?
        (?:(?:(?<=[/@])|,) (?:\[(?<host>[^\]]*)\]|(?<host>(?>[^:/?,\[]*))) (?::(?<port>(?>[^/?,]*))|(?<port>)))+?
        (?:/(?<dbname>[^?]*))?
        (?:\?(?<query>.*))?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Url();

    [GeneratedRegex(
        @"\G(?<name>\w+)\s*=(?>\s*)(?:'(?<value>(?:\\.|[^\\'])*)'|(?!')(?<value>(?:\\.|[^\\\s])*))\s*",
        RegexOptions.Singleline)]
    private static partial Regex Pair();

    [GeneratedRegex(@"\\(.)", RegexOptions.Singleline)]
    private static partial Regex Escape();
}
