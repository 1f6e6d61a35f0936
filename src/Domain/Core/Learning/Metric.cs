using System.Text.Json.Nodes;

namespace DistSim.Core.Learning;

/// <summary>
/// A figure for the results. The engine adds the labels <c>learner</c>, <c>generation</c> and <c>stage</c>.
/// </summary>
public sealed record Metric(string Name, double Value)
{
    public JsonObject Labels { get; init; } = [];

    /// <summary>A copy with one more label, unless it has that label already.</summary>
    public Metric Labelled(string label, JsonNode value)
    {
        var labels = Labels.DeepClone().AsObject();
        labels.TryAdd(label, value);
        return this with { Labels = labels };
    }
}
