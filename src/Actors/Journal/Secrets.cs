using System.Text.RegularExpressions;

namespace DistSim.Journal;

/// <summary>Keeps passwords out of anything that is shown.</summary>
internal static partial class Secrets
{
    /// <summary>A journal's location without its password. It still works where PGPASSWORD supplies that.</summary>
    public static string Remove(string location) => location.Contains("://")
        ? InQuery().Replace(InUserInfo().Replace(location, "@"), "")
        : InConnectionString().Replace(location, "");

    /// <summary>
    /// A message without the passwords of the arguments that it repeats, as one about a misplaced URL does.
    /// </summary>
    public static string RemoveFrom(string message, IEnumerable<string> arguments) => arguments
        .Where(argument => argument.Length > 0)
        .Aggregate(message, (cleaned, argument) => cleaned.Replace(argument, Remove(argument)));

    [GeneratedRegex(@"(?<=://[^:/?]*):((?!\?\w+=).)*@")]
    private static partial Regex InUserInfo();

    [GeneratedRegex(@"(?<=[?&])(ssl)?password=[^&]*&?", RegexOptions.IgnoreCase)]
    private static partial Regex InQuery();

    [GeneratedRegex(
        """\b(ssl ?)?(password|pwd|psw)\s*=\s*("(""|[^"])*"|'(''|[^'])*'|[^;]*);?""",
        RegexOptions.IgnoreCase)]
    private static partial Regex InConnectionString();
}
