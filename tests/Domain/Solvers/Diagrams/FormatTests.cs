using DistSim.Core.Input;
using DistSim.Solvers.Diagrams.Reading;
using DistSim.Solvers.Diagrams.Solving;
using DistSim.Testing;
using static DistSim.Solvers.Tests.Diagrams.Samples;

namespace DistSim.Solvers.Tests.Diagrams;

/// <summary>
/// Other tools' formats. C is y with the chances 0.1 to 0.6 as A and then B run through their values, so in all with
/// 0.9 × 0.23 + 0.1 × 0.53 = 0.26. Taking the bet on it is worth 10 × 0.53 - 4 when A is a2, and 0.13 in all.
/// </summary>
public sealed class FormatTests
{
    private const string Rows = "0.1 0.9 0.2 0.8 0.3 0.7 0.4 0.6 0.5 0.5 0.6 0.4";

    private const string Genie = $"""
        <?xml version="1.0" encoding="ISO-8859-1"?>
        <smile version="1.0" id="bet"><nodes>
        <cpt id="A"><state id="a1"/><state id="a2"/><probabilities>0.9 0.1</probabilities></cpt>
        <cpt id="B"><state id="b1"/><state id="b2"/><state id="b3"/><probabilities>0.2 0.3 0.5</probabilities></cpt>
        <cpt id="C"><state id="y"/><state id="n"/><parents>A B</parents><probabilities>{Rows}</probabilities></cpt>
        <deterministic id="Won"><state id="no"/><state id="yes"/><parents>C</parents>
          <resultingstates>yes no</resultingstates></deterministic>
        <decision id="Bet"><state id="take"/><state id="pass"/><parents>A</parents></decision>
        <utility id="Prize"><parents>Bet Won</parents><utilities>0 1 0 0</utilities></utility>
        <utility id="Stake"><parents>Bet</parents><utilities>-4 0</utilities></utility>
        <mau id="Gross"><parents>Prize</parents><weights>5</weights></mau>
        <mau id="Net"><parents>Gross Stake</parents><weights>2 1</weights></mau>
        </nodes><extensions><genie app="GeNIe 4.0"/></extensions></smile>
        """;

    private const string Net = """
        % A comment
        net { node_size = (80 40); HR_Desc = "5% of \"it\"; {so}"; }
        node A { label = ""; states = ("a1" "a2"); }
        discrete node B { subtype = number; states = ("" "" ""); state_values = (1 2 4); }
        node C { states = ("y" "n"); }
        decision Bet { states = (take pass); }
        utility Gain { }
        potential (A) { data = ( 9 1 ); }
        potential (B |) { data = ( 0.2 0.3 0.5 ); experience = (10); }
        potential (C | A B) { data = (((0.1 0.9) (0.2 0.8) (0.3 0.7)) % A=a1
                                      ((0.4 0.6) (0.5 0.5) (0.6 0.4))); }
        potential (Bet | A) { }
        potential (Gain | Bet C) { data = ((6 -4) (0 0)); }
        """;

    private const string OldXml = """
        <?XML VERSION="1.0"?>
        <BIF><NETWORK>
        <VARIABLE><NAME>A</NAME><TYPE>discrete</TYPE><VALUE><5</VALUE><VALUE>R&D</VALUE></VARIABLE>
        <VARIABLE><NAME>B</NAME><VALUE>b1</VALUE><VALUE>b2</VALUE><VALUE>b3</VALUE></VARIABLE>
        <VARIABLE><NAME>C</NAME><VALUE>y</VALUE><VALUE>n</VALUE></VARIABLE>
        <!- one dash, over
            two lines -> <!-- two dashes -- and <!- more -->
        <PROBABILITY><FOR>A</FOR><TABLE>0.9 0.1</TABLE></PROBABILITY>
        <PROBABILITY><FOR>B</FOR><TABLE>0.2 0.3 0.5</TABLE></PROBABILITY>
        <PROBABILITY><FOR>C</FOR><GIVEN>A</GIVEN><GIVEN>B</GIVEN>BODY</PROBABILITY>
        </NETWORK></BIF>
        """;

    private const string OldTable = "<TABLE>0.1 0.2 0.3 0.4 0.5 0.6 0.9 0.8 0.7 0.6 0.5 0.4</TABLE>";

    [Theory]
    [InlineData(Genie)]
    [InlineData(Net)]
    public void AnInfluenceDiagram_HasItsValue(string text)
    {
        var top = Solve(text);

        AssertNear([0.26, 0.74], top.Marginal("C"));
        Assert.Equal(0.13, top.Given().Utilities[NidFile.OnlyAgent], 1e-9);
    }

    [Fact]
    public void Xdsl_FromAgrum_HasTheFirstParentFastest()
    {
        var text = Genie.Replace("GeNIe 4.0", "aGrUM 2.3.2")
            .Replace(Rows, "0.1 0.9 0.4 0.6 0.2 0.8 0.5 0.5 0.3 0.7 0.6 0.4");

        AssertNear([0.26, 0.74], Solve(text).Marginal("C"));
    }

    [Fact]
    public void Xdsl_RemembersWhatEarlierDecisionsKnew()
    {
        var text = Genie.Replace(
            """<decision id="Bet"><state id="take"/><state id="pass"/><parents>A""",
            """
            <decision id="Wait"><state id="wait"/><parents>A</parents></decision>
            <decision id="Bet"><state id="take"/><state id="pass"/><parents>Wait
            """);

        Assert.Equal(0.13, Solve(text).Given().Utilities[NidFile.OnlyAgent], 1e-9);
    }

    [Fact]
    public void Hugin_ReadsAClass_AndNamesStatesByTheirNumbers()
    {
        var top = Solve($"class bet {{ inputs = ();\n{Net[Net.IndexOf("node A", StringComparison.Ordinal)..]} }}");

        AssertNear([0.26, 0.74], top.Marginal("C"));
        Assert.Equal(["1", "2", "4"], top.Network[top.Node("B")].Values);
    }

    [Theory]
    [InlineData(OldTable, 0.26)]
    [InlineData($"<TABLE>{Rows}</TABLE>", 0.26)]
    [InlineData(
        "<DEFAULT><TABLE>0 1</TABLE></DEFAULT><ENTRY><VALUE>R&amp;D</VALUE><VALUE>b3</VALUE><TABLE>1 0</TABLE></ENTRY>",
        0.05)]
    public void BifXml_OfVersion02_TakesEitherOrderOrSingleRows(string body, double chance) =>
        Assert.Equal(chance, Solve(OldXml.Replace("BODY", body)).Marginal("C")[0], 1e-9);

    [Theory]
    [InlineData("<BIF>", 0.95)]
    [InlineData("<BIF VERSION='0.2'>", 0.95)]
    [InlineData("<BIF VERSION='0.3'>", 0.9)]
    public void BifXml_WhereBothOrdersFit_FollowsItsVersion(string root, double chance)
    {
        var text = OldXml.Replace("<BIF>", root).Replace("0.2 0.3 0.5", "1 0 0")
            .Replace("BODY", "<TABLE>1 0 0.5 0.5 0.5 0.5 0 1 0.5 0.5 0.5 0.5</TABLE>");

        // B is b1, so the first and fourth numbers count in version 0.2, and the first and seventh in 0.3.
        Assert.Equal(chance, Solve(text).Marginal("C")[0], 1e-9);
    }

    [Theory]
    [InlineData(Genie, "deterministic", "noisymax", "line 6: 'Won' is of the type 'noisymax'")]
    [InlineData(Genie, "yes no<", "yes on<", "line 7: unknown state of 'Won': 'on'")]
    [InlineData(Genie, "<weights>5</weights>", "<expression>Prize^2</expression>", "Expressions are not read")]
    [InlineData(Genie, "<parents>Prize<", "<parents>Net<", "only add up utilities that come before it")]
    [InlineData(Genie, "<extensions>", "<dynamic numslices='3'/><extensions>", "dynamic network")]
    [InlineData(Net, "discrete node", "continuous node", "line 4: 'continuous' nodes are not read")]
    [InlineData(Net, "data = ( 9 1 );", "model_data = ( Binomial(1, 0.1) );", "'A' is an expression")]
    [InlineData(Net, "( 9 1 )", "( 0.9 0.2 )", "must sum to 1")]
    [InlineData(Net, "potential (A) { data = ( 9 1 ); }", "", "line 3: the variable 'A' has no table")]
    [InlineData(OldXml, "BODY", "<TABLE>x</TABLE>", "line 10: an entry must be a number")]
    public void WhatIsNotRead_IsNamedWithItsLine(string text, string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text.Replace(from, to))).Message);

    [Theory]
    [InlineData("{values: [a, b], table: [1, 0]}", true)]
    [InlineData("{values: [a, b], table: [0.999, 0.001]}", false)]
    [InlineData("{values: [a, b], table: learn, start: [1, 0]}", false)]
    [InlineData("{values: [a, b], decision: me}", false)]
    public void ARowOfZeros_IsTakenOnlyIfItCannotOccur(string cause, bool isTaken)
    {
        var text = OneBlock($"A: {cause}", "B: {values: [a, b], parents: [A], table: [[0.3, 0.7], [0, 0]]}");

        if (isTaken)
        {
            AssertNear([0.3, 0.7], Solve(text).Marginal("B"));
        }
        else
        {
            Assert.Contains("zeros, and [A = b] can occur", Assert.Throws<InputException>(() => Read(text)).Message);
        }
    }

    [Fact]
    public void ARowOfZeros_IsRefusedInAModelOfAnotherBlocksDecision()
    {
        const string Text = """
            top: real
            blocks:
              real:
                nodes: {A: {values: [a, b], table: [0.5, 0.5]}, D: {decision: me, values: [x, y], parents: [A]}}
                mods: [{agent: me, decisions: [D], blocks: [habit]}]
              habit:
                nodes: {A: {values: [a, b], table: [1, 0]}, D: {values: [x, y], parents: [A], table: [1, 0, 0, 0]}}
            """;

        Assert.Contains("all zeros", Assert.Throws<InputException>(() => Read(Text)).Message);
    }

    [Theory]
    [InlineData("0.0", "0")]
    [InlineData("1e3", "1000")]
    [InlineData("2,5", "2.50")]
    [InlineData("1.10", "1.10")]
    [InlineData("1.100", null)]
    [InlineData("1,000", null)]
    public void AValue_MayBeAnotherFormOfItsNumber_UnlessThatIsAmbiguous(string written, string? meant)
    {
        string[] values = ["0", "1", "1000", "2.50", "1.1", "1.10"];

        Assert.Equal(meant, new Glossary("value", values).FindValue(written) is { } place ? values[place] : null);
    }

    [Fact]
    public void DamagedFiles_GiveAResultOrAPositionedError() => Assert.All(
        [Genie, Net, OldXml.Replace("BODY", OldTable)],
        sample => Mutator.Check(sample, 300, text => NidSolution.Of(Read(text)).Top.Given()));
}
