namespace DistSim.Solvers.Diagrams;

/// <summary>
/// An immutable multi-agent influence diagram (Koller and Milch, 2001). With its decisions' rules filled in, it is a
/// Bayesian network.
/// </summary>
internal sealed class Diagram(IReadOnlyList<DiagramNode> nodes)
{
    public IReadOnlyList<DiagramNode> Nodes => nodes;

    /// <summary>The number of values of each node.</summary>
    public int[] Sizes { get; } = [.. nodes.Select(node => node.Values.Length)];

    public IEnumerable<int> All => Enumerable.Range(0, nodes.Count);

    public IEnumerable<int> Decisions => All.Where(node => nodes[node].Kind == NodeKind.Decision);

    /// <summary>The chance nodes and decisions.</summary>
    public IEnumerable<int> Variables => All.Where(node => nodes[node].Kind != NodeKind.Utility);

    public IEnumerable<string> Agents => nodes.Select(node => node.Agent).OfType<string>().Distinct();

    public List<int>[] Children => field ??= Graphs.Reverse(nodes.Count, ParentsOf);

    private Dictionary<string, int> Places => field ??= All.DistinctBy(NameOf).ToDictionary(NameOf);

    public DiagramNode this[int node] => nodes[node];

    public int? Find(string name) => Places.TryGetValue(name, out var node) ? node : null;

    public string NameOf(int node) => nodes[node].Name;

    public int[] ParentsOf(int node) => nodes[node].Parents;

    /// <summary>The parents and then the node: the variables of its table.</summary>
    public int[] Family(int node) => [.. nodes[node].Parents, node];

    public IEnumerable<int> UtilitiesOf(string agent) =>
        All.Where(node => nodes[node].Kind == NodeKind.Utility && nodes[node].Agent == agent);

    /// <summary>The size of an agent's utilities, by which to tell a real difference from rounding.</summary>
    public double UtilityScale(string agent) => UtilitiesOf(agent).Sum(node => nodes[node].Table.Max(Math.Abs));

    /// <summary>The nodes and their ancestors, parents first.</summary>
    public List<int> Ancestry(IEnumerable<int> of) => Graphs.PostOrder(nodes.Count, of, ParentsOf);

    /// <summary>Some nodes alone, renumbered in the order given. Their parents must be among them.</summary>
    public Diagram Part(List<int> members)
    {
        var places = members.Index().ToDictionary(member => member.Item, member => member.Index);
        return new(members.ConvertAll(node =>
            nodes[node] with { Parents = Array.ConvertAll(ParentsOf(node), parent => places[parent]), Past = null }));
    }

    /// <summary>The tables by node. The caller may replace them, but must not write into them.</summary>
    public double[][] Tables() => [.. nodes.Select(node => node.Table)];

    public double[] UniformTable(int node) => TableSize.Uniform(nodes[node].Table.Length, Sizes[node]);

    public Diagram With(double[][] tables) => Select((node, index) => node with { Table = tables[index] });

    public Diagram Select(Func<DiagramNode, int, DiagramNode> change) => new([.. nodes.Select(change)]);

    /// <summary>The value of each of some variables at an entry of a table over them.</summary>
    public int[] ValuesAt(int[] variables, int entry)
    {
        var values = new int[variables.Length];
        for (var index = variables.Length - 1; index >= 0; index--)
        {
            (entry, values[index]) = Math.DivRem(entry, Sizes[variables[index]]);
        }

        return values;
    }

    /// <summary>The entry of a table over some variables, or -1 if one of them has a negative value.</summary>
    /// <param name="variables">Those of the table.</param>
    /// <param name="values">By node.</param>
    public int EntryOf(int[] variables, ReadOnlySpan<int> values)
    {
        var entry = 0;
        foreach (var variable in variables)
        {
            if (values[variable] < 0)
            {
                return -1;
            }

            entry = (entry * Sizes[variable]) + values[variable];
        }

        return entry;
    }
}
