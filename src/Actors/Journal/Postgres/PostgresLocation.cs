using System.Text.RegularExpressions;
using DistSim.Core.Input;
using Npgsql;

namespace DistSim.Journal.Postgres;

/// <summary>
/// Reads a libpq URL or an Npgsql connection string. No error repeats the text, which may hold a password.
/// </summary>
internal static partial class PostgresLocation
{
    private const string Defaults = "Timeout=8;Maximum Pool Size=10;Keepalive=10;GSS Encryption Mode=Disable";

    /// <summary>Npgsql's names for libpq's parameters. Any other is passed on as it is.</summary>
    private static readonly Dictionary<string, string> Keywords = new(StringComparer.OrdinalIgnoreCase)
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["channel_binding"] = "Channel Binding",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    public static NpgsqlConnectionStringBuilder Parse(string location)
    {
        try
        {
            var settings = Url().Match(location) is { Success: true } url
                ? FromUrl(url)
                : new NpgsqlConnectionStringBuilder($"{Defaults};{location}");
            settings.Host = string.IsNullOrEmpty(settings.Host) ? "localhost" : settings.Host;
            return settings;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            throw new InputException(
                "the journal's location is neither a valid postgresql://USER:PASSWORD@HOST:PORT/DATABASE URL nor a " +
                "valid Npgsql connection string. Check its port, and the names and values of its parameters.");
        }
    }

    private static NpgsqlConnectionStringBuilder FromUrl(Match url)
    {
        var settings = new NpgsqlConnectionStringBuilder(Defaults);
        foreach (var part in (string[])["Username", "Password", "Host", "Port", "Database"])
        {
            if (url.Groups[part].Length > 0)
            {
                settings[part] = Uri.UnescapeDataString(url.Groups[part].Value);
            }
        }

        foreach (var parameter in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = Array.ConvertAll(parameter.Split('=', 2), Uri.UnescapeDataString);
            var value = parts.ElementAtOrDefault(1) ?? "";
            var isMode = parts[0].Equals("sslmode", StringComparison.OrdinalIgnoreCase);
            settings[Keywords.GetValueOrDefault(parts[0], parts[0])] = isMode ? value.Replace("-", "") : value;
        }

        return settings;
    }

    /// <summary>
    /// The password runs to the last @ before any parameter, so that one typed without escapes never passes for a host.
    /// </summary>
    [GeneratedRegex(
        """
        ^postgres(?:ql)?://
        (?:(?<Username>[^:/?]*)(?::(?<Password>(?:(?!\?\w+=).)*))?@)?
        (?:(?<Host>[^/?]*,[^/?]*) | (?:\[(?<Host>[^\]]*)\]|(?<Host>[^:/?]*))(?::(?<Port>[^/?]*))?)
        (?:/(?<Database>[^?]*))?
        (?:\?(?<query>.*))?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Url();
}
