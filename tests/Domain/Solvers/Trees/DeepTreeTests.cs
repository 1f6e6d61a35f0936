using System.Text;
using DistSim.Core.Randomness;
using DistSim.Solvers.Gambit;
using DistSim.Solvers.Inference;
using DistSim.Solvers.Regret;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Tests.Trees;

public sealed class DeepTreeTests
{
    private const int Depth = 100_000;

    [Fact]
    public void EveryPass_OnALongChain_NeedsNoStack()
    {
        // Each of the forced moves pays the first player 1, and the last move is a choice between 0 and 2 more.
        var text = new StringBuilder("EFG 2 R \"\" { \"A\" \"B\" }\n");
        for (var step = 1; step <= Depth; step++)
        {
            text.Append(FormattableString.Invariant($"p \"\" {1 + (step % 2)} {step} {{ \"on\" }} 1 {{ 1 -1 }}\n"));
        }

        var tree = SampleTrees.Read($$"""{{text}} p "" 1 0 { "x" "y" } 0 t "" 0 t "" 2 { 2 -2 }""");
        var start = Profile.Uniform(tree);
        IIterativeSolver[] solvers =
        [
            new Cfr(start, Discount.Plus),
            new MonteCarloCfr(start, new Rng(1)),
            new ForwardBackward<Logarithmic>(start, new ExactMStep()),
        ];

        EfgWriter.Write(tree, TextWriter.Null);
        Assert.Equal(Depth + 1, start.Values()[0]);
        Assert.All(solvers, solver => Assert.True(solver.Run(iterations: 3).Values[0] > Depth + 1));
    }
}
