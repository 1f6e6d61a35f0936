using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams.Solving;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Diagrams.Learning;

/// <summary>
/// A table marked <c>learn</c>, in any block, and the variables of the real world that it is learned from.
/// </summary>
/// <param name="Name">The node's; outside the top block, <c>block.node</c> if the name alone is ambiguous.</param>
/// <param name="Block">Holds the node.</param>
/// <param name="Index">The node's place in that block.</param>
/// <param name="Node">Owns the table.</param>
internal sealed record LearnedTable(string Name, int Block, int Index, DiagramNode Node)
{
    /// <summary>The variables of the top block's network whose joint values are counted.</summary>
    public required int[] Counted { get; init; }

    /// <summary>For each joint value of those, the table's entry, or -1 if it has none.</summary>
    public required int[] Entries { get; init; }

    /// <summary>The node of the top block's network that follows this table, if any does.</summary>
    public required int? Follower { get; init; }

    /// <summary>The arbitrary table that learning starts from.</summary>
    public required double[] Start { get; init; }

    public required LearningRule Rule { get; init; }

    public int Width => Node.Values.Length;

    /// <param name="nid">The network.</param>
    /// <param name="top">Its top block, solved.</param>
    /// <param name="isObserved">Whether a node of the top block is ever observed.</param>
    public static List<LearnedTable> All(Nid nid, SolvedBlock top, Func<int, bool> isObserved)
    {
        var places = (
            from block in nid.BlocksInUse().Order()
            let diagram = nid.Blocks[block].Diagram
            from node in diagram.All
            where diagram[node].Learning is not null
            select (Block: block, Node: node, diagram[node].Name)).ToList();
        var namesakes = places.CountBy(place => place.Name).ToDictionary();
        var rng = new Rng(0);
        return places.ConvertAll(place =>
        {
            var block = nid.Blocks[place.Block];
            var node = block.Diagram[place.Node];
            var isTop = place.Block == nid.Top;
            var counted = Alignment.Namesakes(top.Block.Diagram, block.Diagram, place.Node);
            var follower = isTop ? place.Node : top.Expansion.StandIn(counted[^1], place.Block);
            counted[^1] = node.Learning!.From is { } from
                ? top.Block.Diagram.Find(from)!.Value
                : follower ?? counted[^1];
            var name = isTop || namesakes[node.Name] == 1 ? node.Name : $"{block.Name}.{node.Name}";
            return new LearnedTable(name, place.Block, place.Node, node)
            {
                Counted = counted,
                Entries = Alignment.Entries(top.Network, counted, block.Diagram, place.Node),
                Follower = follower,
                Start = counted[..^1].All(isObserved) ? node.Table : Jitter(node, ref rng),
                Rule = node.Learning,
            };
        });
    }

    /// <summary>The network with estimates in place of its first guesses.</summary>
    public static Nid Fill(Nid nid, IEnumerable<Counts> counts)
    {
        List<Block> blocks = [.. nid.Blocks];
        foreach (var group in counts.GroupBy(count => count.Table.Block))
        {
            var tables = blocks[group.Key].Diagram.Tables();
            foreach (var count in group)
            {
                tables[count.Table.Index] = count.Current();
            }

            blocks[group.Key] = blocks[group.Key] with { Diagram = blocks[group.Key].Diagram.With(tables) };
        }

        return nid with { Blocks = blocks };
    }

    /// <summary>EM cannot tell the values of a hidden parent apart while their rows are all alike.</summary>
    private static double[] Jitter(DiagramNode node, ref Rng rng)
    {
        double[] table = [.. node.Table];
        if (table.All(chance => chance == table[0]))
        {
            foreach (ref var chance in table.AsSpan())
            {
                chance = 1 + rng.NextUnit();
            }

            for (var start = 0; start < table.Length; start += node.Values.Length)
            {
                var row = table.AsSpan(start, node.Values.Length);
                Distribution.Proportional(row, row);
            }
        }

        return table;
    }
}
