using System.Globalization;
using System.Text.RegularExpressions;
using DistSim.Core.Input;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>Reads a time such as <c>500ms</c>, <c>2s</c> or <c>1m</c>. A bare number is seconds.</summary>
internal static partial class Durations
{
    /// <param name="node">Null gives null.</param>
    /// <param name="what">Names the value in an error message.</param>
    /// <param name="least">In seconds.</param>
    public static TimeSpan? Read(Node? node, string what, double least)
    {
        if (node is null)
        {
            return null;
        }

        var match = Duration().Match((node as ScalarNode)?.Text ?? "");
        var unit = match.Groups["unit"].Value.ToLowerInvariant() switch
        {
            "ms" => 0.001,
            "m" or "min" => 60,
            "h" => 3600,
            _ => 1,
        };
        var seconds = match.Success
            ? unit * double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture)
            : -1;
        return seconds >= least && seconds <= TimeSpan.SecondsPerDay
            ? TimeSpan.FromSeconds(seconds)
            : throw node.Mismatch(what, "a time of up to a day, such as 500ms, 2s or 1m");
    }

    [GeneratedRegex(@"^(?<number>[0-9]*\.?[0-9]+) *(?<unit>ms|s|min|m|h)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Duration();
}
