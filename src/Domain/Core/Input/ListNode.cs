using System.Text.Json.Nodes;

namespace DistSim.Core.Input;

/// <summary>A list of values in a document.</summary>
internal sealed class ListNode : Node
{
    internal ListNode(Position position, IReadOnlyList<Node> items)
        : base(position) => Items = items;

    public IReadOnlyList<Node> Items { get; }

    public override JsonNode ToJson() => new JsonArray([.. Items.Select(item => item.ToJson())]);

    internal override string ToYaml() => $"[{string.Join(", ", Items.Select(item => item.ToYaml()))}]";

    private protected override string Describe() => "a list";
}
