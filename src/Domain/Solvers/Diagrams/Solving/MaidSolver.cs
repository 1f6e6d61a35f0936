using DistSim.Solvers.Diagrams.Inference;

namespace DistSim.Solvers.Diagrams.Solving;

/// <summary>A diagram whose decisions have their rules.</summary>
/// <param name="Diagram">The solved diagram.</param>
/// <param name="IsExhaustive">
/// False if a forgetful agent had too many plans to try, and so may have a better one.
/// </param>
internal sealed record SolvedDiagram(Diagram Diagram, bool IsExhaustive);

/// <summary>
/// Finds an equilibrium of a multi-agent influence diagram by backward induction over the components of its relevance
/// graph (Koller and Milch, 2001). For one agent who forgets nothing, every component is a single decision.
/// </summary>
internal static class MaidSolver
{
    public static SolvedDiagram Solve(Diagram diagram)
    {
        int[] decisions = [.. diagram.Decisions];
        var reliedOn = Array.ConvertAll(
            decisions, decision => Relevance.ReliedOn(diagram, decision).ConvertAll(other => decisions.IndexOf(other)));
        var mixed = diagram.Tables();
        Array.ForEach(decisions, node => mixed[node] = diagram.UniformTable(node));
        var solved = diagram.Tables();
        var isExhaustive = true;
        foreach (var component in Graphs.Components(decisions.Length, index => reliedOn[index]))
        {
            // Decisions that do not matter stay fully mixed, so that the part is solved for all that they might do.
            double[][] tables = [.. mixed];
            foreach (var index in component.SelectMany(index => reliedOn[index]).Except(component))
            {
                tables[decisions[index]] = solved[decisions[index]];
            }

            var part = Array.ConvertAll(component, index => decisions[index]);
            isExhaustive &= SolvePart(diagram, part, tables);
            Array.ForEach(part, decision => solved[decision] = tables[decision]);
        }

        return new SolvedDiagram(diagram.With(solved), isExhaustive);
    }

    /// <summary>Solves an agent's decisions again, while everyone else keeps their rules.</summary>
    public static SolvedDiagram BestResponse(Diagram diagram, string agent) => Solve(
        diagram.Select((node, _) => node.Kind == NodeKind.Decision && node.Agent != agent ? node.AsChance() : node));

    /// <summary>The most that an agent gains by changing its own rules. At an equilibrium it is 0.</summary>
    public static double Gain(Diagram diagram, string agent) =>
        Math.Max(0, Expectation.Of(BestResponse(diagram, agent).Diagram, agent) - Expectation.Of(diagram, agent));

    private static bool SolvePart(Diagram diagram, int[] part, double[][] tables)
    {
        if (part is [var only])
        {
            tables[only] = new Choice(diagram, only).BestRule(tables);
            return true;
        }

        if (part.All(decision => diagram[decision].Agent == diagram[part[0]].Agent))
        {
            return new PlanSearch(diagram, part).Solve(tables);
        }

        CyclicPart.Solve(diagram, part, tables);
        return true;
    }
}
