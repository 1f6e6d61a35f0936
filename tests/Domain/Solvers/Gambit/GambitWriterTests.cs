using DistSim.Core.Input;
using DistSim.Solvers.Equilibria;
using DistSim.Solvers.Gambit;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Tests.Gambit;

public sealed class GambitWriterTests
{
    [Fact]
    public void EfgWriter_ReadBack_KeepsTheGame()
    {
        foreach (var tree in Enumerable.Range(0, 30).Select(seed => SampleTrees.Random(seed, 1 + (seed % 3), depth: 5)))
        {
            var copy = SampleTrees.Read(Text(tree, EfgWriter.Write));

            Assert.Equal(Sets(tree), Sets(copy));
            Assert.Equal(SampleTrees.RandomProfile(tree, 1).Values(), SampleTrees.RandomProfile(copy, 1).Values());
        }

        static IEnumerable<string> Sets(GameTree tree) =>
            tree.InformationSets.Select(set => $"{set}: {string.Join(' ', set.Actions)}");
    }

    [Fact]
    public void NfgWriter_ReadBack_KeepsATableAndItsOddNames()
    {
        var tree = SampleTrees.Read(
            """NFG 1 R "a \"b\" \\" { "{" "" } { { "x" "y" } 3 } 1 2 3 4 5 6 7 8 9 1/3 .1 1e19""");

        var copy = SampleTrees.Read(Text(tree, NfgWriter.Write));

        Assert.Equal("a \"b\" \\", copy.Title);
        Assert.Equal(Text(tree, EfgWriter.Write), Text(copy, EfgWriter.Write));
    }

    [Fact]
    public void NfgWriter_StrategicFormOfATree_HasTheSameValue()
    {
        foreach (var tree in Enumerable.Range(0, 20).Select(seed => SampleTrees.Random(seed, 2, 3, 9, isZeroSum: true)))
        {
            var table = SampleTrees.Read(Text(tree, NfgWriter.Write));

            Assert.Equal(Equilibrium.Find(tree).Values[0], Equilibrium.Find(table).Values[0], 1e-9);
        }
    }

    [Fact]
    public void NfgWriter_HugeTable_IsRefused() =>
        Assert.Throws<InputException>(() => Text(SampleTrees.Random(seed: 1, players: 2, depth: 10), NfgWriter.Write));

    [Theory]
    [InlineData(1 / 3.0, "1/3")]
    [InlineData(-2.5, "-5/2")]
    [InlineData(7, "7")]
    [InlineData(1e19, "1e19")]
    [InlineData(1e-9, "1e-09")]
    [InlineData(Math.PI, "3.141592653589793")]
    public void Number_IsAFractionWhereOneIsExact(double value, string text) =>
        Assert.Equal(text, GambitText.Number(value));

    private static string Text(GameTree tree, Action<GameTree, TextWriter> write)
    {
        using var text = new StringWriter();
        write(tree, text);
        return text.ToString();
    }
}
