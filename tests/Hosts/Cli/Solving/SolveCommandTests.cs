using System.CommandLine;
using System.Globalization;
using System.Text;
using System.Text.Json;
using DistSim.Cli.Solving;
using DistSim.Core.Input;
using DistSim.Solvers.Regret;

namespace DistSim.Cli.Tests.Solving;

public sealed class SolveCommandTests : IDisposable
{
    private const string Driver =
        """EFG 2 R "" { "" } p "" 1 1 { "" "" } 0 t "" 0 p "" 1 1 0 t "" 1 { 4 } t "" 2 { 1 }""";

    /// <summary>The options are shared objects, and so is the one command that owns them.</summary>
    private static readonly Command Command = SolveCommand.Create();

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("distsim-solve-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("cfr", 0.002)]
    [InlineData("CFR+", 0.0002)]
    [InlineData("dcfr", 0.0002)]
    [InlineData("mccfr", 0.02)]
    [InlineData("pw", 0.05)]
    [InlineData("swap", 0.005)]
    [InlineData("lp", 1e-12)]
    [InlineData("lemke", 1e-12)]
    public void Method_SolvesKuhn(string method, double exploitability)
    {
        var answer = Solve($"kuhn --method {method} --iterations 1e4").Evaluation;

        Assert.InRange(answer.Exploitability!.Value, 0, exploitability);
        Assert.Equal(-1 / 18.0, answer.Values[0], 2 * exploitability);
    }

    [Fact]
    public void Json_KeepsTheFilesNumbers()
    {
        var game = """EFG 2 R "" { "" "" } p "" 2 9 "Ké" { "" "" } 0 t "" 1 { 1 0 } t "" 2 { 3 4 }""";
        File.WriteAllText(PathTo("game.efg"), game, Encoding.Unicode);

        var json = Json(Solve("~game.efg --iterations 0"));

        Assert.Equal("[2,2]", json.GetProperty("values").GetRawText());
        Assert.Equal(2, json.GetProperty("nash_conv").GetDouble());
        Assert.Equal(0, json.GetProperty("iterations").GetInt32());
        var set = Assert.Single(json.GetProperty("strategy").EnumerateArray());
        Assert.Equal((2, 9), (set.GetProperty("player").GetInt32(), set.GetProperty("infoset").GetInt32()));
        Assert.Equal("Ké", set.GetProperty("label").GetString());
        Assert.Equal("[0.5,0.5]", set.GetProperty("probabilities").GetRawText());
    }

    [Fact]
    public void ImperfectRecall_IsEvaluatedAndSolvedByEm_ButNamedByOtherMethods()
    {
        File.WriteAllText(PathTo("driver.efg"), Driver);

        Assert.Equal(JsonValueKind.Null, Json(Solve("~driver.efg --iterations 0")).GetProperty("nash_conv").ValueKind);
        Assert.Equal(4 / 3.0, Solve("~driver.efg").Evaluation.Values[0], 1e-9);
        Assert.All(["--method cfr", "--method mccfr", "--method pw", "--method lp", "--target 0.1"], options =>
            Assert.Contains("imperfect recall", Refusal($"~driver.efg {options}")));
    }

    [Fact]
    public void Target_StopsSoonAfterItIsReached()
    {
        var solution = Solve("leduc --target 0.001");

        Assert.True(solution.ReachedTarget);
        Assert.InRange(solution.Iterations, 400, 520); // OpenSpiel takes 452.
        Assert.False(Solve("leduc --target 0.001 --iterations 10").ReachedTarget);
    }

    [Fact]
    public void Save_WritesAModelThatStartReads()
    {
        var solved = Solve("kuhn --set seats=3 --save ~kuhn.json").Evaluation;

        var loaded = Solve("kuhn --set seats=3 --start ~kuhn.json --iterations 0").Evaluation;

        Assert.Equal(solved.NashConv, loaded.NashConv);
        Assert.Contains("another game", Refusal("leduc --start ~kuhn.json"));
    }

    [Fact]
    public void WriteGame_GivesAFileThatSolvesTheSame()
    {
        var builtIn = Solve("leduc --iterations 20 --write-game ~leduc.efg").Evaluation.Profile;

        Assert.Equal(builtIn.Probabilities, Solve("~leduc.efg --iterations 20").Evaluation.Profile.Probabilities);
    }

    [Fact]
    public void Trajectory_HasTheStartEveryNthRowAndTheEnd()
    {
        Solve("prisoners-dilemma --method em --start 2:1=1/4,3/4 --iterations 5 --every 2 --trajectory ~run.csv");

        var rows = File.ReadAllLines(PathTo("run.csv")).Select(line => line.Split(',')).ToList();

        Assert.Equal(["iteration", "0", "2", "4", "5"], rows.Select(row => row[0]));
        Assert.Equal(0.25, double.Parse(rows[1][Array.IndexOf(rows[0], "p_2_1_1")], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Interruption_KeepsTheAnswerSoFar()
    {
        using var interruption = new CancellationTokenSource();
        var start = Solve("kuhn --iterations 0").Evaluation.Profile;
        var solver = new Cfr(start, iteration =>
        {
            if (iteration == 10)
            {
                interruption.Cancel();
            }

            return Discount.Plus(iteration);
        });
        var run = new IterativeRun(start.Tree, solver, new Goal(1000, null), trajectory: null, TextWriter.Null);

        Assert.Equal(Solve("kuhn --iterations 10").Evaluation.NashConv, run.Finish(interruption.Token).NashConv);
    }

    [Theory]
    [InlineData("ledoc", "Did you mean 'leduc'?")]
    [InlineData("~none.efg", "there is no file")]
    [InlineData("kuhn --method mccrf", "Did you mean 'mccfr'?")]
    [InlineData("kuhn --set seat=3", "Did you mean 'seats'?")]
    [InlineData("kuhn --set seats=9", "from 2 to 5")]
    [InlineData("kuhn --start 1:99=1,0", "no information set 99")]
    [InlineData("kuhn --start 1:1=0.9,0.9", "sum to 1")]
    [InlineData("kuhn --start 0.9", "neither a file")]
    [InlineData("kuhn --save ~none/model.json", "folder does not exist")]
    [InlineData("kuhn --write-game ~kuhn.txt", ".efg or .nfg")]
    [InlineData("kuhn --method lp --trajectory ~run.csv", "does not iterate")]
    [InlineData("battle-of-the-sexes --method lp", "Try the method 'lemke'")]
    public void BadInput_IsExplained(string line, string cause) => Assert.Contains(cause, Refusal(line));

    [Theory]
    [InlineData("kuhn --iterations -1")]
    [InlineData("kuhn --iterations 1.5")]
    [InlineData("kuhn --target NaN")]
    [InlineData("kuhn --threads 0")]
    public void BadNumber_IsAUsageError(string line) =>
        Assert.Contains("must be", Assert.Single(Command.Parse(line).Errors).Message);

    private static JsonElement Json(Solution solution)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            solution.WriteJson(json);
        }

        return JsonElement.Parse(bytes.ToArray());
    }

    private string PathTo(string name) => Path.Combine(_folder.FullName, name);

    private string Refusal(string line) => Assert.Throws<InputException>(() => Solve(line)).Message;

    /// <summary>A word that starts with '~' names a file in this test's own folder.</summary>
    private Solution Solve(string line)
    {
        var words = line.Split(' ').Select(word => word is ['~', .. var name] ? PathTo(name) : word);
        var parsed = Command.Parse([.. words]);
        Assert.Empty(parsed.Errors);
        return SolveCommand.Solve(parsed, TextWriter.Null, TestContext.Current.CancellationToken);
    }
}
