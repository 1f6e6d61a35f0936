using DistSim.Solvers.Diagrams.Inference;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>
/// Modellers leave a row at zero where its parents' values cannot occur together. Such a row is harmless, and is made
/// uniform. One that can occur, by anything decided or learned, would lose probability, and is refused.
/// </summary>
internal static class EmptyRows
{
    public static bool IsEmpty(ReadOnlySpan<double> row) => !row.ContainsAnyExcept(0);

    public static Nid Fill(Nid nid) => nid with { Blocks = [.. nid.Blocks.Select((_, block) => Fill(nid, block))] };

    private static Block Fill(Nid nid, int index)
    {
        var block = nid.Blocks[index];
        var diagram = block.Diagram;
        var gappy = diagram.Variables.Where(node => RowsOf(diagram, node).Any()).ToHashSet();
        if (gappy.Count == 0)
        {
            return block;
        }

        var filled = diagram.Select((node, at) =>
            gappy.Contains(at) ? node with { Table = Filled(diagram, at) } : node);

        // Decisions are uniform already. A table that is learned may come to allow anything too.
        var open = filled.Select((node, at) =>
            node.Learning is null ? node : node with { Table = filled.UniformTable(at) });
        var members = open.Ancestry(gappy);
        var places = members.Index().Where(member => gappy.Contains(member.Item)).ToList();
        var marginals = Wording.Within(
            block, () => new Marginals(open.Part(members), evidence: [], places.Select(member => member.Index)));
        var models = ModelledIn(nid, index);
        foreach (var (place, node) in places)
        {
            var width = diagram.Sizes[node];
            foreach (var row in RowsOf(diagram, node))
            {
                if (models.Contains(diagram.NameOf(node))
                    || !IsEmpty(marginals.OfFamily(place).AsSpan(row * width, width)))
                {
                    throw block.Error(node, $"row {row + 1} of the table must sum to 1, but it is all zeros"
                        + $"{Situation(diagram, node, row)}.");
                }
            }
        }

        return block with { Diagram = filled };
    }

    /// <summary>The decisions that follow this block's tables, even in situations that it rules out.</summary>
    private static HashSet<string> ModelledIn(Nid nid, int model) =>
    [
        .. from block in nid.Blocks
           from mod in block.Mods
           where mod.Blocks.Contains(model)
           from decision in mod.Decisions
           select block.Diagram.NameOf(decision),
    ];

    private static IEnumerable<int> RowsOf(Diagram diagram, int node)
    {
        var (table, width) = (diagram[node].Table, diagram.Sizes[node]);
        return Enumerable.Range(0, table.Length / width).Where(row => IsEmpty(table.AsSpan(row * width, width)));
    }

    private static double[] Filled(Diagram diagram, int node)
    {
        double[] table = [.. diagram[node].Table];
        var width = diagram.Sizes[node];
        foreach (var row in RowsOf(diagram, node))
        {
            table.AsSpan(row * width, width).Fill(1.0 / width);
        }

        return table;
    }

    private static string Situation(Diagram diagram, int node, int row)
    {
        var parents = diagram.ParentsOf(node);
        var values = parents.Zip(
            diagram.ValuesAt(parents, row),
            (parent, value) => $"{diagram.NameOf(parent)} = {diagram[parent].Values[value]}");
        return parents.Length == 0 ? "" : $", and {Wording.List(values)} can occur";
    }
}
