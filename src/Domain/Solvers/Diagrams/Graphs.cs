namespace DistSim.Solvers.Diagrams;

/// <summary>Walks over directed graphs whose vertices are numbered from 0. No depth can overflow the stack.</summary>
internal static class Graphs
{
    /// <summary>All that the starts lead to. Where there is no cycle, a vertex comes after those it leads to.</summary>
    public static List<int> PostOrder(int count, IEnumerable<int> starts, Func<int, IReadOnlyList<int>> next) =>
        PostOrder(new bool[count], starts, next);

    public static List<int>[] Reverse(int count, Func<int, IReadOnlyList<int>> next)
    {
        List<int>[] previous = [.. Enumerable.Range(0, count).Select(_ => new List<int>())];
        for (var vertex = 0; vertex < count; vertex++)
        {
            foreach (var successor in next(vertex))
            {
                previous[successor].Add(vertex);
            }
        }

        return previous;
    }

    /// <summary>The strongly connected components, each after those that it leads to (Kosaraju's algorithm).</summary>
    public static List<int[]> Components(int count, Func<int, IReadOnlyList<int>> next)
    {
        var previous = Reverse(count, next);
        var order = PostOrder(count, Enumerable.Range(0, count), vertex => previous[vertex]);
        order.Reverse();
        var seen = new bool[count];
        var components = new List<int[]>();
        foreach (var vertex in order)
        {
            if (!seen[vertex])
            {
                components.Add([.. PostOrder(seen, [vertex], next).Order()]);
            }
        }

        return components;
    }

    private static List<int> PostOrder(bool[] seen, IEnumerable<int> starts, Func<int, IReadOnlyList<int>> next)
    {
        var order = new List<int>();
        var path = new Stack<(int Vertex, int Edge)>();
        foreach (var start in starts)
        {
            Enter(start);
            while (path.TryPop(out var step))
            {
                var successors = next(step.Vertex);
                if (step.Edge == successors.Count)
                {
                    order.Add(step.Vertex);
                    continue;
                }

                path.Push((step.Vertex, step.Edge + 1));
                Enter(successors[step.Edge]);
            }
        }

        return order;

        void Enter(int vertex)
        {
            if (!seen[vertex])
            {
                seen[vertex] = true;
                path.Push((vertex, 0));
            }
        }
    }
}
