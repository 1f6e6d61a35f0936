using System.Globalization;
using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams;
using DistSim.Solvers.Diagrams.Reading;
using DistSim.Solvers.Diagrams.Solving;
using DistSim.Testing;

namespace DistSim.Solvers.Tests.Diagrams;

/// <summary>Networks for tests, and short ways to ask about them.</summary>
internal static class Samples
{
    public static string Umbrella { get; } = File.ReadAllText(Repository.PathTo("config/nids/umbrella.nid.yaml"));

    public static Nid Read(string text, string path = "test.yaml") => NidFile.Read(new TextFile(path, text));

    public static SolvedBlock Solve(string text) => NidSolution.Of(Read(text)).Top;

    /// <summary>A network of one block, from a line for each node.</summary>
    public static string OneBlock(params IEnumerable<string> nodes) =>
        $"blocks: {{only: {{nodes: {{\n  {string.Join(",\n  ", nodes)}}}}}}}";

    public static int Node(this SolvedBlock block, string name) => block.Block.Diagram.Find(name)!.Value;

    public static double[] Marginal(this SolvedBlock block, string name) => block.Given().Marginals[block.Node(name)];

    public static double[] Rule(this SolvedBlock block, string name) => block.Rule(block.Node(name));

    public static void AssertNear(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-9) =>
        Assert.Equal(expected, actual, (first, second) => Math.Abs(first - second) <= tolerance);

    public static string List<T>(IEnumerable<T> items) =>
        $"[{string.Join(", ", items.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture)))}]";

    public static string RandomRows(int rows, int width, ref Rng rng)
    {
        var table = new List<double>();
        for (var row = 0; row < rows; row++)
        {
            var weights = RandomNumbers(width, ref rng);
            table.AddRange(weights.Select(weight => weight / weights.Sum()));
        }

        return List(table);
    }

    public static double[] RandomNumbers(int count, ref Rng rng)
    {
        var numbers = new double[count];
        foreach (ref var number in numbers.AsSpan())
        {
            number = 0.05 + rng.NextUnit();
        }

        return numbers;
    }

    /// <summary>Seven binary nodes with up to two parents each, and two utilities for each agent.</summary>
    /// <param name="seed">Picks the edges and the tables.</param>
    /// <param name="deciders">The agents of the decisions N1, N3 and N5, as far as there are any.</param>
    public static string RandomDiagram(int seed, params string[] deciders)
    {
        const int Variables = 7;
        var rng = new Rng((ulong)seed);
        var nodes = new List<string>();
        for (var node = 0; node < Variables; node++)
        {
            var parents = Pick(node, most: 2);
            var body = node % 2 == 1 && node / 2 < deciders.Length
                ? $"decision: {deciders[node / 2]}"
                : $"table: {RandomRows(1 << parents.Count, 2, ref rng)}";
            nodes.Add($"N{node}: {{values: [a, b], parents: {List(parents)}, {body}}}");
        }

        foreach (var (index, agent) in deciders.Distinct().Concat(deciders.Distinct()).Index())
        {
            var parents = index % 2 == 0 ? ["N1", "N3", "N5"] : Pick(Variables, most: 4);
            var payoffs = List(RandomNumbers(1 << parents.Count, ref rng));
            nodes.Add($"U{index}: {{utility: {agent}, parents: {List(parents)}, table: {payoffs}}}");
        }

        return OneBlock(nodes);

        List<string> Pick(int below, int most) =>
            [.. Enumerable.Range(0, below == 0 ? 0 : most).Select(_ => $"N{rng.Below(below)}").Distinct()];
    }
}
