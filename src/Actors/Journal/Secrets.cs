using System.Text.RegularExpressions;
using DistSim.Journal.Postgres;

namespace DistSim.Journal;

/// <summary>Keeps passwords out of anything that is shown.</summary>
internal static partial class Secrets
{
    private const string Names = @"(ssl(\ |%20)?)?(password|pwd|psw)|oauth_client_secret|scram_\w+_key";

    public static bool IsSecret(string parameter) => Name().IsMatch(parameter);

    /// <summary>A journal's location without its password. It still works where PGPASSWORD supplies that.</summary>
    public static string Remove(string location) => location.Trim() switch
    {
        var text when LocationSyntax.IsKeyValue(text) => InKeyValue().Replace(text, "").Trim(),
        var text when LocationSyntax.IsNpgsql(text) => InConnectionString().Replace(text, ""),
        _ => InConnectionString().Replace(InQuery().Replace(InUserInfo().Replace(location, "@"), ""), ""),
    };

    /// <summary>
    /// A message without the passwords of the arguments that it repeats, as one about a misplaced URL does.
    /// </summary>
    public static string RemoveFrom(string message, IEnumerable<string> arguments) => arguments
        .Where(argument => argument.Length > 0)
        .Aggregate(message, (cleaned, argument) => cleaned.Replace(argument, Remove(argument)));

    [GeneratedRegex($"^({Names})$", RegexOptions.IgnoreCase)]
    private static partial Regex Name();

    [GeneratedRegex(@"(?<=://[^:/?]*):((?!\?\w+=).)*@")]
    private static partial Regex InUserInfo();

    [GeneratedRegex($"(?<=[?&])({Names})=[^&]*&?", RegexOptions.IgnoreCase)]
    private static partial Regex InQuery();

    /// <summary>Words that follow it and are no parameters go too, as the rest of a password without quotes.</summary>
    [GeneratedRegex(
        $@"\b({Names})\s*=\s*('(\\.|[^\\'])*'?|(\\.|\S)*)(\s+(?!\w+\s*=)\S+)*\s*",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex InKeyValue();

    [GeneratedRegex($"""\b({Names})\s*=\s*("(""|[^"])*"|'(''|[^'])*'|[^;]*);?""", RegexOptions.IgnoreCase)]
    private static partial Regex InConnectionString();
}
