using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Diagrams.Inference;

/// <summary>
/// All posterior marginals in two passes over a tree of cliques (Lauritzen and Spiegelhalter, 1988). It is planned
/// once for a diagram's structure, and takes new tables and evidence without allocating. It is not thread-safe.
/// </summary>
internal sealed class JunctionTree
{
    /// <summary>A table whose sum falls below this is scaled up, so that much evidence cannot underflow.</summary>
    private const double Faint = 1e-50;

    private readonly int[] _variables;
    private readonly int _nodes;
    private readonly CliqueTree _tree;
    private readonly double[][] _beliefs;
    private readonly double[][] _messages;
    private double _logScale;

    /// <param name="diagram">Gives the structure.</param>
    /// <param name="joints">Sets of variables whose joint posterior will be asked for.</param>
    public JunctionTree(Diagram diagram, params IEnumerable<int[]> joints)
    {
        _variables = [.. diagram.Variables];
        _nodes = diagram.Nodes.Count;
        _tree = new CliqueTree([.. diagram.All.Select(diagram.Family), .. joints], kept: [], diagram.Sizes);
        _beliefs = _tree.Allocate();
        _messages = [.. _tree.Steps.Select((step, clique) => new double[_tree.Sizes[clique] / step.Width])];
    }

    /// <summary>The entries of all its tables.</summary>
    public long Entries => _tree.Sizes.Sum(size => (long)size);

    /// <summary>
    /// The logarithm of the evidence's probability. If that is minus infinity, there is no posterior.
    /// </summary>
    /// <param name="tables">By node.</param>
    /// <param name="evidence">By node, with a negative value where there is none. Later nodes may be left out.</param>
    public double Propagate(double[][] tables, ReadOnlySpan<int> evidence)
    {
        _logScale = 0;
        Array.ForEach(_beliefs, belief => Array.Fill(belief, 1));
        foreach (var node in _variables)
        {
            if (node < evidence.Length && evidence[node] >= 0)
            {
                Observe(_tree.Homes[node], evidence[node]);
            }
        }

        foreach (var node in _variables)
        {
            Absorb(_tree.Scopes[node], tables[node]);
        }

        Collect();
        var likelihood = _beliefs[_tree.Root][0];
        if (likelihood > 0)
        {
            Distribute();
        }

        return Math.Log(likelihood) + _logScale;
    }

    public double[] Marginal(int node)
    {
        var belief = _beliefs[_tree.Homes[node]];
        var marginal = new double[_tree.Steps[_tree.Homes[node]].Width];
        for (var entry = 0; entry < belief.Length; entry++)
        {
            marginal[entry % marginal.Length] += belief[entry];
        }

        Distribution.Proportional(marginal, marginal);
        return marginal;
    }

    /// <summary>Writes the posterior of a node's family, laid out like the node's table.</summary>
    public void Family(int node, Span<double> posterior) =>
        _tree.Scopes[node].Projection.Marginalise(_beliefs[_tree.Scopes[node].Clique], posterior);

    /// <summary>Writes the posterior of one of the sets that the constructor was given.</summary>
    public void Joint(int index, Span<double> posterior) => Family(_nodes + index, posterior);

    private void Observe(int clique, int value)
    {
        var belief = _beliefs[clique];
        Array.Clear(belief);
        for (var entry = value; entry < belief.Length; entry += _tree.Steps[clique].Width)
        {
            belief[entry] = 1;
        }
    }

    private void Absorb(CliqueTree.Placement placement, double[] table)
    {
        var belief = _beliefs[placement.Clique];
        var sum = placement.Projection.Multiply(belief, table);
        if (sum is > 0 and (< Faint or > 1 / Faint))
        {
            Distribution.Proportional(belief, belief);
            _logScale += Math.Log(sum);
        }
    }

    /// <summary>Leaves each clique with the distribution of its own variable, given the rest.</summary>
    private void Collect()
    {
        for (var clique = 0; clique < _tree.Root; clique++)
        {
            var (width, placement) = _tree.Steps[clique];
            var message = _messages[clique];
            for (var entry = 0; entry < message.Length; entry++)
            {
                var row = _beliefs[clique].AsSpan(entry * width, width);
                var sum = message[entry] = Distribution.Sum(row);
                for (var value = 0; value < width && sum > 0; value++)
                {
                    row[value] /= sum;
                }
            }

            Absorb(placement, message);
        }
    }

    private void Distribute()
    {
        _beliefs[_tree.Root][0] = 1;
        for (var clique = _tree.Root - 1; clique >= 0; clique--)
        {
            var (width, placement) = _tree.Steps[clique];
            var message = _messages[clique];
            placement.Projection.Marginalise(_beliefs[placement.Clique], message);
            for (var entry = 0; entry < message.Length; entry++)
            {
                foreach (ref var chance in _beliefs[clique].AsSpan(entry * width, width))
                {
                    chance *= message[entry];
                }
            }
        }
    }
}
