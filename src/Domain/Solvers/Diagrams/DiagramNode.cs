using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams;

internal enum NodeKind
{
    Chance,
    Decision,
    Utility,
}

/// <summary>A node of an influence diagram. It refers to other nodes by their places in that diagram.</summary>
internal sealed record DiagramNode(string Name, NodeKind Kind, Position Position)
{
    /// <summary>The owner of a decision or a utility.</summary>
    public string? Agent { get; init; }

    /// <summary>A utility has a single nameless value, so that its table is laid out like any other.</summary>
    public string[] Values { get; init; } = [""];

    public int[] Parents { get; init; } = [];

    /// <summary>
    /// One row for each combination of the parents' values, the last parent changing fastest. A decision's table is
    /// its rule, which is uniform until it is solved.
    /// </summary>
    public double[] Table { get; init; } = [];

    /// <summary>Null unless the table is to be learned, in which case <see cref="Table"/> is the first guess.</summary>
    public LearningRule? Learning { get; init; }

    /// <summary>Null unless the node holds what another node was in an earlier round.</summary>
    public Recollection? Past { get; init; }

    /// <summary>The node as one that follows its table, whatever that earns.</summary>
    public DiagramNode AsChance() => this with { Kind = NodeKind.Chance };
}

/// <summary>How a table is learned.</summary>
/// <param name="Fade">What the counts are multiplied by after each round.</param>
/// <param name="Prior">How many rounds the first guess at each row is worth.</param>
/// <param name="From">The node whose values are counted, if not the table's own.</param>
/// <param name="IsSharp">Whether the node always takes the commonest value, as a predictor does, or draws one.</param>
internal sealed record LearningRule(double Fade, double Prior, string? From, bool IsSharp);

/// <summary>The value that a node had some rounds ago.</summary>
internal sealed record Recollection(int Node, int Ago);
