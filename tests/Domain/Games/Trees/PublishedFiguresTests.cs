using DistSim.Games.Kuhn;
using DistSim.Games.Leduc;
using DistSim.Games.LiarsDice;
using DistSim.Games.OneShot;
using DistSim.Solvers.Equilibria;
using DistSim.Solvers.Inference;
using DistSim.Solvers.Regret;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Tests.Trees;

/// <summary>The built-in trees against OpenSpiel's figures, and against the experiments of Rakowski (2011).</summary>
public sealed class PublishedFiguresTests
{
    private static readonly Dictionary<string, GameTree> Trees = new()
    {
        ["kuhn"] = KuhnPoker.Create(seats: 2).Tree,
        ["kuhn for three"] = KuhnPoker.Create(seats: 3).Tree,
        ["leduc"] = LeducPoker.Create().Tree,
        ["liars-dice"] = DiceBidding.Create(sides: 6).Tree,
    };

    [Theory]
    [InlineData("kuhn", 58, 12, 0.916667)]
    [InlineData("kuhn for three", 617, 48, 2.0625)]
    [InlineData("leduc", 9457, 936, 4.747222)]
    [InlineData("liars-dice", 294_883, 24_576, 1.561489)]
    public void Tree_MatchesOpenSpiel(string game, int nodes, int sets, double uniformNashConv)
    {
        Assert.Equal((nodes, sets), (Trees[game].NodeCount, Trees[game].InformationSets.Count));
        Assert.Equal(uniformNashConv, Evaluation.Of(Profile.Uniform(Trees[game])).NashConv!.Value, 1e-6);
    }

    [Theory]
    [InlineData("kuhn", false, 0.0686988, 0.00822598)]
    [InlineData("kuhn", true, 0.0326871, 0.00119440)]
    [InlineData("leduc", false, 0.888579, 0.0957164)]
    [InlineData("leduc", true, 0.610439, 0.0134160)]
    [InlineData("liars-dice", false, 0.183926, 0.0224593)]
    [InlineData("liars-dice", true, 0.141601, 0.00490828)]
    public void Cfr_MatchesOpenSpielToFiveDigits(string game, bool isPlus, double after10, double after100)
    {
        var solver = new Cfr(Profile.Uniform(Trees[game]), isPlus ? Discount.Plus : Discount.Vanilla);

        Assert.Equal(after10, solver.Run(10).Exploitability!.Value, 1e-5 * after10);
        Assert.Equal(after100, solver.Run(90).Exploitability!.Value, 1e-5 * after100);
    }

    [Theory]
    [InlineData("kuhn", -1 / 18.0)]
    [InlineData("leduc", -0.085606)]
    public void SequenceFormLp_FindsTheValue(string game, double value) =>
        Assert.Equal(value, SequenceFormLp.Solve(Trees[game], TestContext.Current.CancellationToken).Values[0], 1e-6);

    [Theory]
    [InlineData(1, 0.625)]
    [InlineData(5, 0.996825)]
    public void Em_LearnsToConfess(int iterations, double confess) => Assert.Equal(
        confess, Em(ThesisGames.PrisonersDilemma().Tree, 0.5, 0.5).Run(iterations).Profile.Probabilities[0], 1e-6);

    [Theory]
    [InlineData(0.9, 0.1, 0.625, 0.375)]
    [InlineData(0.7, 0.6, 1, 1)]
    public void Em_InTheBattleOfTheSexes_EndsWhereItsStartLeads(double first, double second, double end1, double end2)
    {
        var end = Em(ThesisGames.BattleOfTheSexes().Tree, first, second).Run(30).Profile.Probabilities;

        Assert.Equal(end1, end[0], 1e-4);
        Assert.Equal(end2, end[2], 1e-4);
    }

    [Fact]
    public void Em_InMorra_ComesBackFromBelowTheSmallestDouble()
    {
        var solver = Em(ThesisGames.Morra().Tree, 0.5, 0.5);

        var plays = Enumerable.Range(0, 50_000).Select(_ => solver.Run(1).Profile.Probabilities[3]);

        Assert.Contains(plays.SkipWhile(probability => probability > 0), probability => probability > 0.99);
    }

    [Theory]
    [InlineData("thesis-pw", false)]
    [InlineData("thesis-cfr", false)]
    [InlineData("thesis-cfr-averaged", true)]
    [InlineData("pw", true)]
    [InlineData("cfr", true)]
    public void Morra_IsSolvedByEveryRuleButThoseAsPrinted(string method, bool isSolved)
    {
        const int Iterations = 100_000;
        var setup = new SolverSetup(Profile.Uniform(ThesisGames.Morra().Tree), Iterations, Threads: 1, Seed: 0);

        var answer = ((Method.Iterative)Method.Named(method)).Open(setup).Run(Iterations);

        Assert.Equal(isSolved, answer.Exploitability < 0.02);
    }

    private static ForwardBackward<Logarithmic> Em(GameTree tree, double first, double second) =>
        new(Profile.Proportional(tree, [first, 1 - first, second, 1 - second]), new ExactMStep());
}
