namespace DistSim.Solvers.Diagrams.Inference;

/// <summary>Orders variables greedily, by the fewest new edges and then the smallest table (min-fill).</summary>
internal sealed class EliminationOrder
{
    /// <summary>
    /// A variable with more neighbours is too costly to eliminate, so its edges are not worth counting.
    /// </summary>
    private const int MostNeighbours = 30;

    private readonly Dictionary<int, HashSet<int>> _neighbours = [];
    private readonly int[] _sizes;

    private EliminationOrder(IEnumerable<int[]> scopes, int[] sizes)
    {
        _sizes = sizes;
        foreach (var scope in scopes)
        {
            Connect(scope);
        }
    }

    /// <summary>For each variable that is not kept, in turn: its neighbours at that time, and then itself.</summary>
    /// <exception cref="Core.Input.InputException">The tables would be too large.</exception>
    public static List<int[]> Cliques(IReadOnlyList<int[]> scopes, int[] kept, int[] sizes)
    {
        var graph = new EliminationOrder([.. scopes, kept], sizes);
        var costs = graph._neighbours.Keys.Except(kept).ToDictionary(variable => variable, graph.CostOf);
        var queue = new PriorityQueue<int, (double, double, int)>(costs.Select(cost => (cost.Key, cost.Value)));
        var cliques = new List<int[]>();
        var entries = TableSize.Of(kept, sizes);
        while (queue.TryDequeue(out var variable, out var queued))
        {
            if (!costs.TryGetValue(variable, out var current) || current != queued)
            {
                continue;
            }

            int[] around = [.. graph._neighbours[variable].Order()];
            cliques.Add([.. around, variable]);
            entries += TableSize.Of(cliques[^1], sizes);
            if (entries > 1e30)
            {
                TableSize.Require(entries, TableSize.MaxForInference, "part of exact inference alone");
            }

            costs.Remove(variable);
            Array.ForEach(around, neighbour => graph._neighbours[neighbour].Remove(variable));
            graph.Connect(around);
            foreach (var neighbour in around.Where(costs.ContainsKey))
            {
                queue.Enqueue(neighbour, costs[neighbour] = graph.CostOf(neighbour));
            }
        }

        TableSize.Require(entries, TableSize.MaxForInference, "the tables for exact inference");
        return cliques;
    }

    private void Connect(int[] variables)
    {
        foreach (var variable in variables)
        {
            if (!_neighbours.TryGetValue(variable, out var neighbours))
            {
                neighbours = _neighbours[variable] = [];
            }

            neighbours.UnionWith(variables);
            neighbours.Remove(variable);
        }
    }

    private (double Fill, double Entries, int Variable) CostOf(int variable)
    {
        var around = _neighbours[variable];
        if (around.Count > MostNeighbours)
        {
            return (Math.Pow(around.Count, 2), double.PositiveInfinity, variable);
        }

        var fill = 0;
        foreach (var first in around)
        {
            var known = _neighbours[first];
            foreach (var second in around)
            {
                fill += first < second && !known.Contains(second) ? 1 : 0;
            }
        }

        return (fill, TableSize.Of(around, _sizes), variable);
    }
}
