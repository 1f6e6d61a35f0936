using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Inference;

/// <summary>
/// The posterior of every node. One junction tree gives them all if it fits. If not, they are found node by node: a
/// posterior rests only on the ancestors of its node and of the evidence, since all else sums to 1 (Shachter, 1986).
/// </summary>
internal sealed class Marginals
{
    /// <summary>Planning for a node takes about as long as working through this many entries.</summary>
    private const int EntriesPerNode = 500;

    private static readonly Limit Work = new(2_000_000_000, "entries in all the inferences that go node by node");

    private readonly Diagram _diagram;
    private readonly int[] _evidence;
    private readonly double[]?[] _marginals;
    private readonly Dictionary<int, double[]> _families;

    /// <param name="diagram">Each of its nodes follows its table.</param>
    /// <param name="evidence">By node, with a negative value where there is none. Later nodes may be left out.</param>
    /// <param name="families">The nodes that <see cref="OfFamily"/> will be asked about.</param>
    /// <exception cref="InputException">Even the tables for one node would be too large.</exception>
    public Marginals(Diagram diagram, int[] evidence, IEnumerable<int> families)
    {
        _diagram = diagram;
        _evidence = [.. diagram.All.Select(node => node < evidence.Length ? evidence[node] : -1)];
        _marginals = new double[diagram.Nodes.Count][];
        _families = families.ToDictionary(node => node, node => new double[diagram[node].Table.Length]);
        try
        {
            Infer([.. diagram.All]);
        }
        catch (InputException)
        {
            InferNodeByNode();
        }
    }

    /// <summary>Of the evidence. If it is minus infinity, the posteriors mean nothing.</summary>
    public double LogChance { get; private set; }

    public double[] Of(int node) => _marginals[node]!;

    /// <summary>The posterior of a node and its parents, laid out like the node's table.</summary>
    public double[] OfFamily(int node) => _families[node];

    /// <summary>The tree for a node gives its ancestors too, so children go first.</summary>
    private void InferNodeByNode()
    {
        int[] observed = [.. _diagram.All.Where(node => _evidence[node] >= 0)];
        var work = new Allowance(Work);
        foreach (var node in Enumerable.Reverse(_diagram.Ancestry(_diagram.All)))
        {
            if (_marginals[node] is null)
            {
                var (members, position) = (_diagram.Ancestry([node, .. observed]), _diagram[node].Position);
                var entries = Wording.Within(
                    position, $"for {Spelling.Quote(_diagram.NameOf(node))} alone, ", () => Infer(members));
                work.Spend(entries + ((double)members.Count * EntriesPerNode), position);
            }
        }
    }

    /// <returns>The entries of the tree.</returns>
    private long Infer(List<int> members)
    {
        var part = _diagram.Part(members);
        var tree = new JunctionTree(part);
        LogChance = tree.Propagate(part.Tables(), [.. members.Select(node => _evidence[node])]);
        foreach (var (place, node) in members.Index().Where(member => _marginals[member.Item] is null))
        {
            _marginals[node] = tree.Marginal(place);
            if (_families.TryGetValue(node, out var family))
            {
                tree.Family(place, family);
            }
        }

        return tree.Entries;
    }
}
