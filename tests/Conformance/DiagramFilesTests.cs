using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams.Reading;
using DistSim.Solvers.Diagrams.Solving;

namespace DistSim.Conformance.Tests;

public sealed class DiagramFilesTests
{
    [Theory]
    [InlineData("-10 0", 22.5)]
    [InlineData("-1000 0", 20)]
    public void OilWildcatter_IsWorthWhatAgrumSays(string costs, double utility)
    {
        var text = File.ReadAllText(ReferenceData.PathTo("diagrams/OilWildcatter.xml")).Replace("-10 0", costs);

        Assert.Equal(utility, Solve(text).Given().Utilities[NidFile.OnlyAgent], 1e-9);
    }

    /// <summary>Draws worlds parents first, and weighs each by the evidence on the last node.</summary>
    [Theory]
    [InlineData("asia")]
    [InlineData("alarm")]
    [InlineData("child")]
    public void Marginals_AgreeWithLikelihoodWeighting(string name)
    {
        var top = Solve(File.ReadAllText(ReferenceData.PathTo($"diagrams/{name}.bif")));
        var network = top.Network;
        var order = network.Ancestry(network.All);
        var families = network.All.Select(network.Family).ToList();
        var rng = new Rng(1);
        var weights = Array.ConvertAll(network.Sizes, size => new double[size]);
        for (var sample = 0; sample < 100_000; sample++)
        {
            var world = new int[order.Count];
            var weight = 1.0;
            foreach (var node in order)
            {
                var row = network[node].Table.AsSpan(network.EntryOf(families[node], world), network.Sizes[node]);
                (world[node], weight) = node == order[^1] ? (0, row[0]) : (rng.Pick(row), weight);
            }

            order.ForEach(node => weights[node][world[node]] += weight);
        }

        var posterior = top.Given([.. network.All.Select(node => node == order[^1] ? 0 : -1)]);

        Assert.All(
            order, node => Assert.Equal(weights[node][0] / weights[node].Sum(), posterior.Marginals[node][0], 0.015));
    }

    private static SolvedBlock Solve(string text) => NidSolution.Of(NidFile.Read(new TextFile("reference", text))).Top;
}
