using System.Globalization;
using DistSim.Core.Input;
using DistSim.Solvers.Equilibria;
using DistSim.Solvers.Gambit;
using DistSim.Solvers.Trees;

namespace DistSim.Conformance.Tests;

/// <summary>The Gambit project's games, against their exact answers.</summary>
public sealed class GambitFilesTests
{
    private static readonly Dictionary<string, Dictionary<string, string>> Answers = ReadAnswers();

    public static TheoryData<string> Files => [.. Answers.Keys];

    public static TheoryData<string> FilesWithValues =>
        [.. Answers.Keys.Where(file => Answers[file]["value_p1"] != "")];

    public static TheoryData<string> TwoPlayerFiles =>
        [.. Answers.Keys.Where(file => Answers[file]["players"] == "2" && Answers[file]["perfect_recall"] == "true")];

    [Fact]
    public void Answers_CoverEveryFile() =>
        Assert.Equal(Directory.GetFiles(ReferenceData.PathTo("gambit/games")).Length, Answers.Count);

    [Theory]
    [MemberData(nameof(Files))]
    public void Read_MatchesTheAnswers(string file) => AssertMatches(Answers[file], Read(file));

    [Theory]
    [MemberData(nameof(Files))]
    public void Write_KeepsTheGame(string file)
    {
        using var text = new StringWriter();
        Action<GameTree, TextWriter> write = Answers[file]["format"] == "efg" ? EfgWriter.Write : NfgWriter.Write;

        write(Read(file), text);

        AssertMatches(Answers[file], GambitReader.Read(new TextFile(file, text.ToString())));
    }

    [Theory]
    [MemberData(nameof(FilesWithValues))]
    public void SequenceFormLp_FindsTheValue(string file)
    {
        var answer = SequenceFormLp.Solve(Read(file), TestContext.Current.CancellationToken);

        Assert.Equal(Fraction(Answers[file]["value_p1"]), answer.Values[0], 1e-9);
        Assert.InRange(answer.NashConv!.Value, 0, 1e-9);
    }

    [Theory]
    [MemberData(nameof(TwoPlayerFiles))]
    public void Lemke_FindsAnEquilibrium(string file) =>
        Assert.InRange(Lemke.Solve(Read(file), TestContext.Current.CancellationToken).NashConv!.Value, 0, 1e-9);

    private static void AssertMatches(Dictionary<string, string> answer, GameTree tree)
    {
        var setsOf = tree.InformationSets.ToLookup(set => set.Player);
        if (answer["format"] == "efg")
        {
            Assert.Equal(answer["nodes_or_strategies"], $"{tree.NodeCount}");
            Assert.Equal(answer["infosets_per_player"], ByPlayer(player => setsOf[player].Count()));
        }
        else
        {
            Assert.Equal(answer["nodes_or_strategies"], ByPlayer(player => setsOf[player].Single().ActionCount));
        }

        Assert.Equal(bool.Parse(answer["perfect_recall"]), tree.HasPerfectRecall);
        Assert.Equal(bool.Parse(answer["constant_sum"]), tree.Range.ConstantSum is not null);
        Assert.Equal(
            answer["uniform_payoffs"].Split(' ').Select(Fraction),
            Profile.Uniform(tree).Values(),
            (exact, ours) => Math.Abs(exact - ours) <= 1e-12 * Math.Max(1, Math.Abs(exact)));

        string ByPlayer(Func<int, int> count) => string.Join(' ', tree.Players.Select((_, player) => count(player)));
    }

    private static GameTree Read(string file) => GambitReader.Read(
        new TextFile(file, TextDecoder.Decode(File.ReadAllBytes(ReferenceData.PathTo($"gambit/games/{file}")), file)));

    private static double Fraction(string text) =>
        text.Split('/').Select(part => double.Parse(part, CultureInfo.InvariantCulture)).Aggregate((up, by) => up / by);

    private static Dictionary<string, Dictionary<string, string>> ReadAnswers()
    {
        var rows = File.ReadLines(ReferenceData.PathTo("gambit/answers.tsv")).Select(line => line.Split('\t')).ToList();
        return rows.Skip(1).ToDictionary(row => row[0], row => rows[0].Zip(row).ToDictionary());
    }
}
