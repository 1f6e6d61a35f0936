namespace DistSim.Solvers.Diagrams.Solving;

/// <summary>Strategic relevance: whose rules a decision's best rule depends on (Koller and Milch, 2001).</summary>
internal static class Relevance
{
    /// <summary>The utilities of a decision's owner that the decision can affect.</summary>
    public static List<int> Stakes(Diagram diagram, int decision) => Graphs
        .PostOrder(diagram.Nodes.Count, [decision], node => diagram.Children[node])
        .FindAll(node => diagram[node].Kind == NodeKind.Utility && diagram[node].Agent == diagram[decision].Agent);

    /// <summary>
    /// The other decisions that are s-reachable: those whose tables are needed for the distribution of the stakes,
    /// given the decision and its parents. The Bayes ball finds them (Shachter, 1998).
    /// </summary>
    public static List<int> ReliedOn(Diagram diagram, int decision)
    {
        var observed = diagram.Family(decision).ToHashSet();
        var sentUp = new bool[diagram.Nodes.Count];
        var sentDown = new bool[diagram.Nodes.Count];
        var balls = new Stack<(int Node, bool IsFromChild)>(Stakes(diagram, decision).Select(node => (node, true)));
        while (balls.TryPop(out var ball))
        {
            var isObserved = observed.Contains(ball.Node);
            if (ball.IsFromChild != isObserved && !sentUp[ball.Node])
            {
                sentUp[ball.Node] = true;
                Array.ForEach(diagram[ball.Node].Parents, parent => balls.Push((parent, true)));
            }

            if (!isObserved && !sentDown[ball.Node])
            {
                sentDown[ball.Node] = true;
                diagram.Children[ball.Node].ForEach(child => balls.Push((child, false)));
            }
        }

        return [.. diagram.Decisions.Where(other => other != decision && sentUp[other])];
    }
}
