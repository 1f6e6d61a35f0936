using System.Globalization;
using System.Numerics;
using DistSim.Core.Input;
using DistSim.Core.Randomness;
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
            """NFG 1 R "a \\ \"b\"" { "{" "" } { { "x" "y" } 3 } 1 2 3 4 5 6 7 8 9 1/3 .1 1e19""");

        var copy = SampleTrees.Read(Text(tree, NfgWriter.Write));

        Assert.Equal("a \\ \"b\"", copy.Title);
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

    [Fact]
    public void ExactOdds_SumToExactlyOne_AndStayClose()
    {
        var rng = new Rng(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var odds = new double[1 + rng.Below(8)];
            foreach (ref var weight in odds.AsSpan())
            {
                weight = trial % 2 == 0 ? rng.Below(1000) : Math.Pow(rng.NextUnit(), trial);
            }

            Distribution.Proportional(odds, odds);
            var texts = ExactOdds.Spell(odds);

            var (top, bottom) = texts.Select(Exactly)
                .Aggregate((a, b) => ((a.Top * b.Bottom) + (b.Top * a.Bottom), a.Bottom * b.Bottom));
            Assert.Equal(bottom, top);
            Assert.All(odds.Zip(texts), pair => Assert.Equal(
                pair.First, new GambitLexer(new StringReader(pair.Second), "odds").ReadNumber("odds"), 1e-15));
        }
    }

    [Theory]
    [InlineData("1/3 \"b\" 2/3", "1/3 \"b\" 2/3")]
    [InlineData("0.12345678901234566 \"b\" 0.8765432109876544", "0.12345678901234566 \"b\" 0.87654321098765434")]
    public void EfgWriter_WritesOddsThatSumToOne(string read, string written)
    {
        var tree = SampleTrees.Read($$"""EFG 2 R "" { "p" } c "" 1 "" { "a" {{read}} } 0 t "" 0 t "" 0""");

        Assert.Contains($"{{ \"a\" {written} }}", Text(tree, EfgWriter.Write));
    }

    [Theory]
    [InlineData(" two\n lines ", "\"two lines\"")]
    [InlineData("a\\", "\"a\\\\_\"")]
    public void Label_IsOneThatGambitTakes(string name, string text) => Assert.Equal(text, GambitText.Label(name));

    [Fact]
    public void EfgWriter_TellsApartAPlayersSetsOfOneLabel()
    {
        var tree = SampleTrees.Read("""EFG 2 R "" { "p" } p "" 1 1 "x" { "a" } 0 p "" 1 2 "x " { "a" } 0 t "" 0""");

        var copy = SampleTrees.Read(Text(tree, EfgWriter.Write));

        Assert.Equal(["x", "x #2"], copy.InformationSets.Select(set => set.Label));
    }

    private static (BigInteger Top, BigInteger Bottom) Exactly(string number) => number.Split('/', 'e') switch
    {
        [var top, var bottom] when number.Contains('/') => (Exactly(top).Top, Exactly(bottom).Top),
        [var digits, var power] =>
            (Exactly(digits).Top, Exactly(digits).Bottom * BigInteger.Pow(10, -(int)Exactly(power).Top)),
        _ => (BigInteger.Parse(number.Replace(".", ""), CultureInfo.InvariantCulture),
            BigInteger.Pow(10, number.Split('.') is [_, var places] ? places.Length : 0)),
    };

    private static string Text(GameTree tree, Action<GameTree, TextWriter> write)
    {
        using var text = new StringWriter();
        write(tree, text);
        return text.ToString();
    }
}
