using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Regret;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Tests.Regret;

public sealed class CfrTests
{
    private static readonly Func<long, Discount>[] Family = [Discount.Vanilla, Discount.Plus, Discount.Discounted];

    /// <summary>Plays one finger always, so the first player's best response earns 2.</summary>
    private static Profile Flawed => Profile.Proportional(SampleTrees.Morra, [0, 0, 1, 0]);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Iterate_EqualsTheTextbookRecursion(int players)
    {
        for (var seed = 0; seed < 15; seed++)
        {
            var start = SampleTrees.RandomProfile(SampleTrees.Random(seed, players, depth: 7), seed);
            var discounting = Family[seed % Family.Length];

            SampleTrees.AssertClose(
                new PlainCfr(start, discounting).Run(8).Profile.Probabilities,
                new Cfr(start, discounting).Run(8).Profile.Probabilities,
                1e-7);
        }
    }

    [Fact]
    public void Iterate_OnThreads_GivesTheSameBits()
    {
        var rng = new Rng(1);
        var payoffs = Enumerable.Range(0, 2 * 520 * 520).Select(_ => 1 + rng.Below(9));
        var tree = SampleTrees.Read($"NFG 1 R \"\" {{ \"\" \"\" }} {{ 520 520 }} {string.Join(' ', payoffs)}");

        Assert.Equal(
            new Cfr(Profile.Uniform(tree), Discount.Plus, threads: 1).Run(5).Profile.Probabilities,
            new Cfr(Profile.Uniform(tree), Discount.Plus, threads: 3).Run(5).Profile.Probabilities);
    }

    [Fact]
    public void Iterate_GivesTheSameBitsInAVectorAsOutsideOne()
    {
        // Chance picks one of 17 copies of a game in the open. The last copy is left over at any vector width.
        var copies = Enumerable.Range(1, 17).Select(copy => $$"""
            p "" 1 {{copy}} { "" "" } 0
            p "" 2 {{copy}} { "" "" } 0 t "" 1 { 2 -2 } t "" 2 { -3 3 }
            p "" 2 {{copy}} 0 t "" 2 t "" 3 { 4 -4 }
            """);
        var odds = string.Concat(Enumerable.Repeat("\"\" 1/17 ", 17));
        var tree = SampleTrees.Read($$"""EFG 2 R "" { "" "" } c "" 1 { {{odds}} } 0 {{string.Join('\n', copies)}}""");

        var answer = new Cfr(Profile.Uniform(tree), Discount.Discounted).Run(500).Profile.Probabilities;

        Assert.Equal(answer[..4], answer[^4..]);
        Assert.Equal(7 / 12.0, answer[0], 1e-2);
    }

    [Fact]
    public void Iterate_AllocatesNothing()
    {
        var solver = new Cfr(Profile.Uniform(SampleTrees.Random(seed: 2, players: 2, depth: 7)), Discount.Plus);
        solver.Iterate();
        var before = GC.GetAllocatedBytesForCurrentThread();

        solver.Iterate();

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Constructor_WithoutPerfectRecall_SaysSo() => Assert.Contains(
        "imperfect recall",
        Assert.Throws<InputException>(() => new Cfr(Profile.Uniform(SampleTrees.Driver), Discount.Plus)).Message);

    /// <summary>
    /// Showing one finger with probability q earns 5q - 3 against the model, and above 7/12 earns 4 - 7q at worst.
    /// So the response leaves the equilibrium once the model's share passes 7/12.
    /// </summary>
    [Theory]
    [InlineData(0.5, 7 / 12.0)]
    [InlineData(0.7, 1)]
    public void Restriction_TradesGainAgainstExploitability(double share, double oneFinger)
    {
        var model = Flawed;
        Restriction[] restrictions = [new(1, model) { Share = share }, new(1, model) { Confidence = _ => share }];

        Assert.All(restrictions, restriction =>
        {
            var solver = new Cfr(Profile.Uniform(model.Tree), Discount.Plus, threads: 1, restriction);
            Assert.Equal(oneFinger, solver.Run(3000).Profile.Probabilities[0], 2e-3);
        });
    }

    [Fact]
    public void Restriction_InFull_GivesTheBestResponse()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var model = SampleTrees.RandomProfile(SampleTrees.Random(seed, players: 2, depth: 6, payoffs: 10), seed);
            var restriction = seed % 2 == 0
                ? new Restriction(1, model) { Share = 1 }
                : new Restriction(1, model) { Confidence = _ => 1 };

            var answer = new Cfr(Profile.Uniform(model.Tree), Discount.Plus, threads: 1, restriction).Run(500);

            Assert.Equal(new BestResponse(model).Values[0], answer.Values[0], 1e-3);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void MonteCarloCfr_NearsAnEquilibrium(int players)
    {
        for (var seed = 0; seed < 5; seed++)
        {
            var start = Profile.Uniform(SampleTrees.Random(seed, players, depth: 5, payoffs: 10, isZeroSum: true));

            Assert.InRange(new MonteCarloCfr(start, new Rng(1)).Run(20_000).NashConv!.Value, 0, 0.06);
        }
    }
}
