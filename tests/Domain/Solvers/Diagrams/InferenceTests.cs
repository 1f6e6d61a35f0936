using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams.Inference;
using static DistSim.Solvers.Tests.Diagrams.Samples;

namespace DistSim.Solvers.Tests.Diagrams;

public sealed class InferenceTests
{
    [Fact]
    public void Propagate_AgreesWithListingAllWorlds()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var diagram = Read(RandomDiagram(seed)).TopBlock.Diagram;
            var rng = new Rng((ulong)seed);
            int[] evidence = [.. diagram.All.Select(_ => rng.Below(6) - 4)];
            var worlds = BruteForce.Combinations(diagram.Sizes)
                .Where(world => diagram.All.All(node => evidence[node] < 0 || evidence[node] == world[node]))
                .ToList();
            var total = worlds.Sum(world => BruteForce.Chance(diagram, world));
            var tree = new JunctionTree(diagram);

            Assert.Equal(Math.Log(total), tree.Propagate(diagram.Tables(), evidence), 1e-9);
            AssertNear(
                diagram.All.Select(
                    node => worlds.Sum(world => world[node] * BruteForce.Chance(diagram, world)) / total),
                diagram.All.Select(node => tree.Marginal(node)[1]));
        }
    }

    [Fact]
    public void Propagate_SurvivesEvidenceTooUnlikelyForADouble()
    {
        const int Witnesses = 2001;
        var witnesses = Enumerable.Range(0, Witnesses)
            .Select(index => $"W{index}: {{values: [a, b], parents: [Fact], table: [0.9, 0.1, 0.1, 0.9]}}");
        var top = Solve(OneBlock(["Fact: {values: [a, b], table: [0.5, 0.5]}", .. witnesses]));

        var posterior = top.Given([-1, .. Enumerable.Range(0, Witnesses).Select(index => index % 2)]);

        AssertNear([0.9, 0.1], posterior.Marginals[0]);
    }

    [Fact]
    public void Given_ImpossibleEvidenceIsRefused()
    {
        var top = Solve(OneBlock("A: {values: [a, b], table: [1, 0]}"));

        Assert.Contains("impossible", Assert.Throws<InputException>(() => top.Given(1)).Message);
    }

    [Fact]
    public void Given_TooLargeATree_GoesNodeByNode()
    {
        var top = Solve(Coins("Prize: {utility: me, parents: [C29C28], table: [100, 0]}"));
        var evidence = top.Network.All.Select(node => node == top.Node("C29C0") ? 0 : -1);

        var posterior = top.Given([.. evidence]);

        // C29 and C0 are both a, so C29 and any other coin are both a half the time.
        Assert.Equal(0.25, posterior.EvidenceChance, 1e-12);
        Assert.Equal(50, posterior.Utilities["me"], 1e-9);
        AssertNear([1, 0], posterior.Marginals[top.Node("C0")]);
        AssertNear([0.25, 0.75], posterior.Marginals[top.Node("C2C1")]);
    }

    [Fact]
    public void Given_TooLargeATreeForOneNode_IsRefusedWithItsSize()
    {
        var top = Solve(Coins());

        var error = Assert.Throws<InputException>(() => top.Given([.. top.Network.All.Select(_ => 0)]));

        Assert.Matches("block 'only'.* alone.* 2,147,48.,... entries .* limit is 50,000,000", error.Message);
    }

    /// <summary>Every pair of 30 coins has a child, so some table of the whole tree must hold all the coins.</summary>
    private static string Coins(params string[] more)
    {
        var coins = Enumerable.Range(0, 30).Select(coin => $"C{coin}").ToList();
        var pairs =
            from first in coins
            from second in coins.TakeWhile(coin => coin != first)
            select $"{first}{second}: {{values: [y, n], parents: [{first}, {second}], table: [1,0, 0,1, 0,1, 0,1]}}";
        return OneBlock([.. coins.Select(coin => $"{coin}: {{values: [a, b], table: [0.5, 0.5]}}"), .. pairs, .. more]);
    }
}
