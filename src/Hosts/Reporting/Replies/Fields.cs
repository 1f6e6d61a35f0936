using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting.Replies;

/// <summary>Values that several replies have.</summary>
internal static class Fields
{
    /// <summary>A tournament's point of the grid, by path.</summary>
    public static JsonObject Parameters(SweepOutline sweep, int tournament) =>
        new(sweep.Point(tournament).Select(value => KeyValuePair.Create(value.Path, JsonNode.Parse(value.Json))));

    /// <summary>The lower and the upper end, or null without a margin.</summary>
    public static double?[]? Interval(double middle, double? margin) =>
        margin is null ? null : [middle - margin, middle + margin];

    public static double?[] Figures(IEnumerable<double> values) => [.. values.Select(value => (double?)value)];
}

/// <summary>Marks a field that holds a <see cref="SweepReport.State"/>.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SweepStateAttribute()
    : AllowedValuesAttribute("running", "finished", "paused", "cancelled", "interrupted", "waiting", "failed");
