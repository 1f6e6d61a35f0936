using DistSim.Solvers.Diagrams.Inference;
using DistSim.Solvers.Equilibria;

namespace DistSim.Solvers.Diagrams.Solving;

/// <summary>Finds a possibly mixed equilibrium among decisions of several agents that all rely on each other.</summary>
internal static class CyclicPart
{
    /// <summary>
    /// Replaces the part's tables, which are uniform, with the nearest to an equilibrium that it finds.
    /// </summary>
    public static void Solve(Diagram diagram, int[] part, double[][] tables)
    {
        List<int[]> agents = [.. part.GroupBy(decision => diagram[decision].Agent).Select(own => own.ToArray())];
        var game = new PartTree(diagram, agents, tables);
        var hasRecall = game.Tree.HasPerfectRecall;
        if (!hasRecall)
        {
            // In the agent form each decision is a player of its own, and has nothing to forget.
            game = new PartTree(diagram, [.. part.Select(decision => new[] { decision })], tables);
        }

        // Pivoting is exact for two players. With more, regret minimisation may circle an equilibrium for ever.
        var tolerance = Equilibrium.Tolerance(game.Tree);
        var newton = game.Tree.Players.Count > 2 ? NewtonSearch.Candidates(diagram, part, [.. tables]) : [];
        double[][] best = [];
        var leastGain = double.PositiveInfinity;
        foreach (var candidate in newton.Concat(ByTree(game, [.. tables])))
        {
            var gain = hasRecall && game.Tree.Players.Count == 2 ? 0 : Improve(diagram, part, candidate);
            if (gain < leastGain || best.Length == 0)
            {
                (best, leastGain) = (candidate, gain);
            }

            if (gain <= tolerance)
            {
                break;
            }
        }

        best.CopyTo(tables, 0);
    }

    private static IEnumerable<double[][]> ByTree(PartTree game, double[][] tables)
    {
        game.Write(Equilibrium.Find(game.Tree).Profile, tables);
        yield return tables;
    }

    /// <summary>
    /// The sum of the agents' gains. Rules that are each best alone may still be poor together, so it first lets the
    /// agents respond in turn, and keeps the outcome if that is nearer to an equilibrium.
    /// </summary>
    private static double Improve(Diagram diagram, int[] part, double[][] tables)
    {
        var free = diagram.With(tables).Select((node, index) =>
            node.Kind == NodeKind.Decision && !part.Contains(index) ? node.AsChance() : node);
        var agents = part.Select(decision => diagram[decision].Agent!).Distinct().ToList();
        var responded = free;
        foreach (var agent in agents)
        {
            var response = MaidSolver.BestResponse(responded, agent).Diagram;
            var before = Expectation.Of(responded, agent);
            if (Expectation.Of(response, agent) > before + (1e-9 * Math.Abs(before)))
            {
                responded = free.With(response.Tables());
            }
        }

        var nearest = new[] { free, responded }
            .Select(rules => (Rules: rules, Gain: agents.Sum(agent => MaidSolver.Gain(rules, agent))))
            .MinBy(candidate => candidate.Gain);
        nearest.Rules.Tables().CopyTo(tables, 0);
        return nearest.Gain;
    }
}
