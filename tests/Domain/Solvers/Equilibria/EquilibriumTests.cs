using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Equilibria;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Tests.Equilibria;

public sealed class EquilibriumTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    /// <summary>With two or three different payoffs, nearly every ratio test is a tie.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(1000)]
    public void Lemke_SolvesRandomTrees(int payoffs)
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var tree = SampleTrees.Random(seed, players: 2, depth: 2 + (seed % 5), payoffs);

            Assert.InRange(Lemke.Solve(tree, Cancellation).NashConv!.Value, 0, 1e-9 * payoffs);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(1000)]
    public void Lemke_SolvesRandomTables(int payoffs)
    {
        var rng = new Rng(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var (rows, columns) = (1 + rng.Below(25), 1 + rng.Below(25));
            var cells = string.Join(' ', Enumerable.Range(0, 2 * rows * columns).Select(_ => rng.Below(payoffs)));
            var tree = SampleTrees.Read($"NFG 1 R \"\" {{ \"\" \"\" }} {{ {rows} {columns} }} {cells}");

            Assert.InRange(Lemke.Solve(tree, Cancellation).NashConv!.Value, 0, 1e-9 * payoffs);
        }
    }

    /// <summary>These have too many actions for exact arithmetic to come to the rescue.</summary>
    [Theory]
    [InlineData(3)]
    [InlineData(1000)]
    public void Lemke_SolvesLargeTreesInFloatingPoint(int payoffs)
    {
        var trees = Enumerable.Range(0, 8)
            .Select(seed => SampleTrees.Random(seed, players: 2, depth: 9, payoffs))
            .Where(tree => tree.ActionCount > Lemke.MostActionsForExact)
            .ToList();

        Assert.NotEmpty(trees);
        Assert.All(trees, tree => Assert.InRange(Lemke.Solve(tree, Cancellation).NashConv!.Value, 0, 1e-9 * payoffs));
    }

    [Fact]
    public void ExactBasis_NeverGetsLost()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var tree = SampleTrees.Random(seed, players: 2, depth: 2 + (seed % 3), payoffs: 2 + (seed % 4));
            var rng = new Rng(1);
            var system = new LemkeSystem(tree, ref rng);

            var end = system.Follow(new ExactBasis(system), 10_000, Cancellation);

            Assert.InRange(Evaluation.Of(end.Profile!).NashConv!.Value, 0, 1e-12);
        }
    }

    [Fact]
    public void SequenceFormLp_AgreesWithLemkeAndIsUnexploitable()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var tree = SampleTrees.Random(seed, players: 2, depth: 1 + (seed % 6), payoffs: 7, isZeroSum: true);

            var answer = Evaluation.Of(SequenceFormLp.Optimise(tree, Cancellation)!);

            Assert.InRange(answer.NashConv!.Value, 0, 1e-9);
            Assert.Equal(Lemke.Solve(tree, Cancellation).Values[0], answer.Values[0], 1e-9);
        }
    }

    /// <summary>Morra, with a third move for each player that loses it a fortune.</summary>
    [Fact]
    public void SequenceFormLp_SeesSmallPayoffsBesideHugeOnes()
    {
        var tree = SampleTrees.Read("""
            NFG 1 R "" { "" "" } { 3 3 }
            2 -2  -3 3  -1e19 1e19    -3 3  4 -4  -1e19 1e19    1e19 -1e19  1e19 -1e19  0 0
            """);

        Assert.Equal(-1 / 12.0, SequenceFormLp.Solve(tree, Cancellation).Values[0], 1e-12);
    }

    [Theory]
    [InlineData("{ \"\" \"\" } { 2 1 } 1 1 0 0", "constant-sum")]
    [InlineData("{ \"\" \"\" \"\" } { 1 1 1 } 0 0 0", "two players")]
    public void SequenceFormLp_RefusesOtherGames(string game, string cause)
    {
        var tree = SampleTrees.Read($"NFG 1 R \"\" {game}");

        Assert.Contains(cause, Assert.Throws<InputException>(() => SequenceFormLp.Solve(tree, Cancellation)).Message);
    }

    [Theory]
    [InlineData(1, 5, false)]
    [InlineData(2, 5, false)]
    [InlineData(2, 9, true)]
    [InlineData(3, 4, false)]
    public void Find_GivesAnEquilibrium(int players, int depth, bool isZeroSum)
    {
        var tree = SampleTrees.Random(seed: 4, players, depth, payoffs: 10, isZeroSum);

        Assert.InRange(Evaluation.Of(Equilibrium.Find(tree).Profile).NashConv!.Value, 0, 1e-4);
    }
}
