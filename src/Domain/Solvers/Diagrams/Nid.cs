using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams;

/// <summary>A network of influence diagrams (Gal and Pfeffer, 2003).</summary>
/// <param name="Blocks">In the file's order.</param>
/// <param name="Top">The block that is the real world, as the modeller sees it.</param>
/// <param name="Roles">Null unless the file says how to play a repeated game.</param>
internal sealed record Nid(IReadOnlyList<Block> Blocks, int Top, Roles? Roles = null)
{
    public Block TopBlock => Blocks[Top];

    /// <summary>The top block, and those that its Mods lead to.</summary>
    public List<int> BlocksInUse() => Graphs.PostOrder(Blocks.Count, [Top], block => Blocks[block].Models);
}

/// <summary>One mental model, or the real world. Its Mod nodes are among the chance nodes of its diagram.</summary>
internal sealed record Block(string Name, Position Position, Diagram Diagram, IReadOnlyList<Mod> Mods)
{
    /// <summary>The blocks that its Mods name, which may include itself.</summary>
    public int[] Models { get; } = [.. Mods.SelectMany(mod => mod.Blocks).Distinct()];

    public Mod? ModOf(int decision) => Mods.FirstOrDefault(mod => mod.Decisions.Contains(decision));

    public InputException Error(int node, string cause) =>
        new(Diagram[node].Position, $"{Wording.Place(Name, Diagram.NameOf(node))}{cause}");
}

/// <summary>Uncertainty over the block by which an agent makes some decisions.</summary>
/// <param name="Node">The chance node that picks the block.</param>
/// <param name="Agent">Who makes the decisions.</param>
/// <param name="Decisions">All of them follow the same block.</param>
/// <param name="Blocks">The block for each value of the node.</param>
internal sealed record Mod(int Node, string Agent, int[] Decisions, int[] Blocks);

/// <summary>The nodes of the top block that are the moves of a repeated game.</summary>
/// <param name="Moves">By seat; or the player's own, and then the others' in the order of their seats.</param>
/// <param name="AreBySeat">Which of the two.</param>
internal sealed record Roles(int[] Moves, bool AreBySeat)
{
    /// <summary>The node for each seat's move, when the player sits in a given seat.</summary>
    public int[] From(int seat) => AreBySeat ? Moves : [.. Moves[1..(seat + 1)], Moves[0], .. Moves[(seat + 1)..]];
}
