namespace DistSim.Solvers.Diagrams;

/// <summary>
/// Draws a network as the paper does: chance nodes round, decisions square and utilities as diamonds, with a dotted
/// outline for a table that is to be learned. Each block is a box, and a dashed edge leads from a Mod to each model.
/// </summary>
internal static class Drawing
{
    /// <summary>The lines of a Graphviz file.</summary>
    public static IEnumerable<string> Dot(Nid nid)
    {
        yield return "digraph nid {";
        yield return "  compound=true;";
        foreach (var (index, block) in nid.Blocks.Index())
        {
            yield return $"  subgraph cluster_{index} {{";
            yield return $"    label={DotText(Title(nid, index))};";
            foreach (var (place, node) in block.Diagram.Nodes.Index())
            {
                var shape = node.Kind switch
                {
                    NodeKind.Decision => "box",
                    NodeKind.Utility => "diamond",
                    _ => "ellipse",
                };
                var style = node.Learning is null ? "" : ", style=dotted";
                yield return $"    {Id(index, place)} [label={DotText(Label(node))}, shape={shape}{style}];";
            }

            foreach (var (from, to) in Edges(block))
            {
                yield return $"    {Id(index, from)} -> {Id(index, to)};";
            }

            yield return "  }";
        }

        foreach (var link in Links(nid))
        {
            var style = $"style=dashed, lhead=cluster_{link.Model}, label={DotText(link.Label)}";
            yield return $"  {link.From} -> {Id(link.Model, 0)} [{style}];";
        }

        yield return "}";
    }

    /// <summary>The lines of a Mermaid flowchart.</summary>
    public static IEnumerable<string> Mermaid(Nid nid)
    {
        yield return "flowchart TD";
        yield return "  classDef learned stroke-dasharray: 2 3";
        foreach (var (index, block) in nid.Blocks.Index())
        {
            yield return $"  subgraph b{index} [{MermaidText(Title(nid, index))}]";
            foreach (var (place, node) in block.Diagram.Nodes.Index())
            {
                var text = MermaidText(Label(node));
                var shape = node.Kind switch
                {
                    NodeKind.Decision => $"[{text}]",
                    NodeKind.Utility => $"{{{text}}}",
                    _ => $"([{text}])",
                };
                yield return $"    {Id(index, place)}{shape}{(node.Learning is null ? "" : ":::learned")}";
            }

            foreach (var (from, to) in Edges(block))
            {
                yield return $"    {Id(index, from)} --> {Id(index, to)}";
            }

            yield return "  end";
        }

        foreach (var link in Links(nid))
        {
            yield return $"  {link.From} -.->|{MermaidText(link.Label)}| b{link.Model}";
        }
    }

    private static string Id(int block, int node) => $"b{block}n{node}";

    private static string Title(Nid nid, int block) => nid.Blocks[block].Name + (block == nid.Top ? " (top)" : "");

    private static string Label(DiagramNode node) => node.Agent is null ? node.Name : $"{node.Name} ({node.Agent})";

    private static IEnumerable<(int From, int To)> Edges(Block block) => block.Diagram.All
        .SelectMany(block.Diagram.ParentsOf, (node, parent) => (parent, node))
        .Union(block.Mods.SelectMany(mod => mod.Decisions, (mod, decision) => (mod.Node, decision)));

    private static IEnumerable<Link> Links(Nid nid) =>
        from block in nid.Blocks.Index()
        from mod in block.Item.Mods
        from model in mod.Blocks
        where model != block.Index
        let decisions = string.Join(", ", mod.Decisions.Select(block.Item.Diagram.NameOf))
        select new Link(Id(block.Index, mod.Node), model, $"{mod.Agent}: {decisions}");

    private static string DotText(string text) => $"\"{OneLine(text).Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    /// <summary>Mermaid takes any character as its number between a hash and a semicolon.</summary>
    private static string MermaidText(string text)
    {
        var letters = OneLine(text).Select(letter => "\"#&<>`".Contains(letter) ? $"#{(int)letter};" : $"{letter}");
        return $"\"{string.Concat(letters)}\"";
    }

    private static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private sealed record Link(string From, int Model, string Label);
}
