using DistSim.Solvers.Diagrams;

namespace DistSim.Solvers.Tests.Diagrams;

/// <summary>Answers questions about a small diagram by listing every world and every pure plan.</summary>
internal static class BruteForce
{
    public static IEnumerable<int[]> Combinations(IEnumerable<int> sizes) => sizes.Aggregate(
        (IEnumerable<int[]>)[[]],
        (heads, size) => heads.SelectMany(head => Enumerable.Range(0, size).Select(int[] (value) => [.. head, value])));

    public static double At(Diagram diagram, int node, double[] table, int[] world) =>
        table[diagram.Family(node).Aggregate(0, (entry, member) => (entry * diagram.Sizes[member]) + world[member])];

    public static double Chance(Diagram diagram, int[] world) =>
        diagram.Variables.Aggregate(1.0, (chance, node) => chance * At(diagram, node, diagram[node].Table, world));

    public static double Payoff(Diagram diagram, string agent, int[] world) =>
        diagram.UtilitiesOf(agent).Sum(node => At(diagram, node, diagram[node].Table, world));

    public static double Utility(Diagram diagram, string agent) =>
        Combinations(diagram.Sizes).Sum(world => Chance(diagram, world) * Payoff(diagram, agent, world));

    /// <summary>The diagram under the agent's best pure plan, while the others keep their rules.</summary>
    public static Diagram BestPlan(Diagram diagram, string agent)
    {
        IEnumerable<Diagram> plans = [diagram];
        foreach (var decision in diagram.Decisions.Where(node => diagram[node].Agent == agent))
        {
            plans = plans.SelectMany(plan => PureRules(diagram[decision]).Select(rule =>
                plan.Select((node, index) => index == decision ? node with { Table = rule } : node)));
        }

        return plans.MaxBy(plan => Utility(plan, agent))!;
    }

    public static IEnumerable<double[]> PureRules(DiagramNode decision)
    {
        var width = decision.Values.Length;
        return Combinations(Enumerable.Repeat(width, decision.Table.Length / width)).Select(actions =>
            decision.Table.Select((_, entry) => actions[entry / width] == entry % width ? 1.0 : 0).ToArray());
    }
}
