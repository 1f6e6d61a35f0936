using DistSim.Core.Input;
using DistSim.Solvers.Diagrams.Reading;
using DistSim.Solvers.Diagrams.Solving;
using DistSim.Testing;
using static DistSim.Solvers.Tests.Diagrams.Samples;

namespace DistSim.Solvers.Tests.Diagrams;

public sealed class ReadingTests
{
    private const string Network = """
        // A comment
        network "lawn" { property "a; b"; }
        variable Rain { type discrete [ 2 ] { <5, >=5 }; property position = (1, 2); }
        VARIABLE Grass { type discrete[3] { dry, damp/wet, soaked }; }
        probability ( Rain ) { table 0.8, 0.2; }
        probability ( Grass | Rain ) { (>=5) 0.1, 0.3, 0.6; /* out of order */ (<5) 0.7, 0.2, 0.1; }
        """;

    private const string Xml = """
        <?xml version="1.0"?>
        <!DOCTYPE BIF [<!ELEMENT BIF (NETWORK)*>]>
        <BIF><NETWORK>
        <VARIABLE TYPE="nature"><NAME>Rain</NAME><OUTCOME>no</OUTCOME><OUTCOME>yes</OUTCOME></VARIABLE>
        <variable type="Decision"><name> Go </name><outcome>no</outcome><outcome>yes</outcome></variable>
        <VARIABLE TYPE="utility"><NAME>Joy</NAME><OUTCOME>0</OUTCOME></VARIABLE>
        <DEFINITION><FOR>Rain</FOR><TABLE>0.8 0.2</TABLE></DEFINITION>
        <DEFINITION><FOR>Joy</FOR><GIVEN>Go</GIVEN><GIVEN>Rain</GIVEN><TABLE>0 0 10 -5</TABLE></DEFINITION>
        </NETWORK></BIF>
        """;

    [Theory]
    [InlineData("top: real", "top: reel", "line 3, column 6: unknown block 'reel'. Did you mean 'real'?")]
    [InlineData(
        "[Forecast, Dow]", "[Forecast, Dwo]", "block 'real', node 'Umbrella': unknown node 'Dwo'. Did you mean 'Dow'?")]
    [InlineData("[Forecast, Dow]", "[Forecast]", "block 'dow', node 'Umbrella': it has the parent 'Dow', which")]
    [InlineData("[Forecast, Dow]", "[Forecast, Dow, Wet]", "block 'real', node 'Umbrella': it depends on itself")]
    [InlineData("[Forecast, Dow]", "[Forecast, Comfort]", "the utility 'Comfort' cannot be a parent")]
    [InlineData("blocks: [dow,", "parents: [Wet], blocks: [dow,", "cycle among [Umbrella, Wet, Mod[Umbrella]]")]
    [InlineData("blocks: [dow,", "blocks: [trusting,", "the block 'trusting' appears twice")]
    [InlineData("blocks: [dow,", "blocks: [dough,", "node 'Mod[Umbrella]': unknown block 'dough'")]
    [InlineData("agent: waldo", "agent: wanda", "'Umbrella' is a decision of 'waldo', not of 'wanda'")]
    [InlineData("decisions: [Umbrella]", "decisions: [Wet]", "'Wet' is a chance node")]
    [InlineData(
        "waldo, values: [take, leave], parents: [Dow]",
        "wanda, values: [take, leave]",
        "block 'dow', node 'Umbrella': it models")]
    [InlineData(
        "[take, leave], parents: [Dow]",
        "[take, lose], parents: [Dow]",
        "block 'dow', node 'Umbrella': its values are [take, lose]")]
    [InlineData("[down, up], parents", "[low, up], parents", "block 'dow', node 'Dow': its values are [low, up]")]
    [InlineData(
        "[0.7, 0.2, 0.1]}",
        "[0.7, 0.2, 0.1]}\n      - {name: M, agent: waldo, decisions: [Umbrella], blocks: [dow]}",
        "equal or disjoint")]
    [InlineData(
        "  dow:\n    nodes:",
        "  dow:\n    nodes:\n      Luck: {values: [a, b], table: learn}",
        "node 'Luck': its table is to be learned, so it must also appear in the top block")]
    [InlineData(
        "[0.6, 0.4]",
        "[0.6, 0.5]",
        "line 9, column 67: in block 'real', node 'Forecast': row 1 of the table must sum to 1")]
    [InlineData("[0.6, 0.4]", "[1.6, -0.6]", "negative")]
    [InlineData("[0.6, 0.4]", "[0.6, 0.2, 0.2]", "a row needs 2 numbers")]
    [InlineData("[-10, 0, 45, 100]", "[-10, 0, 45]", "node 'Comfort': the table needs 4 numbers")]
    [InlineData("[-10, 0, 45, 100]", "learn", "a utility cannot be learned")]
    [InlineData("[0.5, 0.5]", "lern", "Did you mean 'learn'?")]
    [InlineData("[0.5, 0.5]", "[0.5, 0.5], fade: 0.9", "'fade' goes only with 'table: learn'")]
    [InlineData("parents: [Dow]", "parent: [Dow]", "Did you mean 'parents'?")]
    public void Read_NamesTheBlockAndNodeAtFault(string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Umbrella.Replace(from, to))).Message);

    [Fact]
    public void Read_AModelMustHoldTheDecision()
    {
        var text = Umbrella.Replace("[dow,", "[empty,") + "  empty: {nodes: {X: {values: [x], table: [1]}}}";

        Assert.Contains(
            "block 'empty' models the decision 'Umbrella'", Assert.Throws<InputException>(() => Read(text)).Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("table 0.7 0.1 0.2 0.3 0.1 0.6;")]
    [InlineData("default 0.7, 0.2, 0.1; (>=5) 0.1, 0.3, 0.6;")]
    public void Bif_TakesRowsATableOrADefault(string body)
    {
        var text = body.Length == 0 ? Network : $"{Network[..(Network.LastIndexOf('{') + 1)]} {body} }}";

        AssertNear([0.58, 0.22, 0.2], Solve(text).Marginal("Grass"));
    }

    [Theory]
    [InlineData("(<5) 0.7, 0.2, 0.1;", "", "line 6: the probability of 'Grass' needs 2 rows")]
    [InlineData("(<5)", "(<6)", "Did you mean '<5'?")]
    [InlineData("[3]", "[4]", "line 4: the type of 'Grass'")]
    [InlineData("0.8, 0.2", "0.8, x", "line 5: an entry must be a number")]
    public void Bif_NamesTheLineAtFault(string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Network.Replace(from, to))).Message);

    [Fact]
    public void BifXml_IsAnInfluenceDiagram() =>
        Assert.Equal(7, Solve($"\n {Xml}").Given().Utilities[NidFile.OnlyAgent], 1e-9);

    [Theory]
    [InlineData("Dow,Weather\nup,rain\n,dry\ndown,NA\n")]
    [InlineData("My diary, 2003\n\nround;weather ; DOW\n1;Rain;\"up\"\n;;\n2;dry;\n3;?;down")]
    [InlineData("sep=\t\nWeather\tDow\t\nrain\tup\t\ndry\n\tdown\t\n")]
    public void Observations_ReadTheSameHoweverTheyAreSaved(string csv)
    {
        var rounds = Days(csv);

        Assert.Equal([[0, 1], [1, -1], [-1, 0]], rounds.Select(round => round[..2]));
    }

    [Theory]
    [InlineData("Dow,Wether\nup,rain", "days.csv, line 1: unknown column 'Wether'. Did you mean 'Weather'?")]
    [InlineData(
        "Dow,Weather\n\nup,rian", "days.csv, line 3: in column 'Weather': unknown value 'rian'. Did you mean 'rain'?")]
    [InlineData("Alpha,Omega\nup,rain", "unknown column 'Alpha'")]
    [InlineData("Dow,dow\nup,up", "appears twice")]
    [InlineData("Dow,Weather\nup,rain,rain", "line 2: this row has 3 cells")]
    [InlineData("Dow,Weather\n", "no rows")]
    [InlineData("\n", "empty")]
    public void Observations_NameTheLineAtFault(string csv, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Days(csv)).Message);

    [Fact]
    public void Read_DamagedFilesGiveAResultOrAPositionedError()
    {
        var learning = File.ReadAllText(Repository.PathTo("config/nids/roshambo-paper.nid.yaml"));

        Assert.All(
            [Umbrella, Network, Xml],
            sample => Mutator.Check(sample, 300, text => NidSolution.Of(Read(text)).Top.Given()));
        Mutator.Check(learning, 200, text => Read(text));
        Mutator.Check("Days\nDow,Weather\nup,rain\n\"down\",\n", 300, text => Days(text));
    }

    private static List<int[]> Days(string csv) =>
        ObservationReader.Read(new TextFile("days.csv", csv), Read(Umbrella).TopBlock.Diagram).Rounds;
}
