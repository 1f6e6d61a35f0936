using System.Text.Json.Nodes;

namespace DistSim.Core.Learning;

/// <summary>A figure for the results. The engine adds the labels <c>learner</c>, <c>generation</c> and <c>stage</c>.</summary>
public sealed record Metric(string Name, double Value)
{
    public JsonObject Labels { get; init; } = [];
}
