using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using DistSim.Core.Comparisons;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting.Replies;

/// <param name="Sweep">That of each comparison's first side.</param>
/// <param name="State">That sweep's.</param>
/// <param name="Against">The sweep of each second side, if it is another.</param>
/// <param name="Confidence">The chance that all the intervals hold.</param>
/// <param name="Correction">How the intervals were widened for that, if there are several.</param>
/// <param name="Comparisons">At least one.</param>
/// <param name="Warnings">Sentences on what they cannot be trusted for.</param>
internal sealed record ComparisonsReply(
    string Sweep,
    string State,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Against,
    double Confidence,
    string? Correction,
    IEnumerable<ComparisonReply> Comparisons,
    IEnumerable<string> Warnings) : Reply;

internal sealed record ComparisonReply(
    ContenderReply First,
    ContenderReply Second,
    string Basis,
    long Repetitions,
    double? Difference,
    double? StandardError,
    double?[]? Interval,
    double? PValue,
    double? PAdjusted,
    string Verdict,
    string Sentence)
{
    public static ComparisonReply Of(Comparison comparison, SweepOutline sweep, SweepOutline other, string sentence) =>
        new(
            ContenderReply.Of(comparison.First, sweep),
            ContenderReply.Of(comparison.Second, other),
            JsonNamingPolicy.KebabCaseLower.ConvertName(comparison.Basis.ToString()),
            comparison.Repetitions,
            comparison.Difference.Value,
            comparison.Difference.Error,
            Fields.Interval(comparison.Difference.Value, comparison.Margin),
            comparison.Difference.PValue,
            comparison.AdjustedPValue,
            comparison.Finding.Name(),
            sentence);
}

internal sealed record ContenderReply(string Player, int Tournament, JsonObject Parameters, double? Mean)
{
    public static ContenderReply Of(Contender contender, SweepOutline sweep) =>
        new(contender.Player, contender.Tournament, Fields.Parameters(sweep, contender.Tournament), contender.Mean);
}
