using System.Text.Json.Nodes;
using DistSim.Journal;
using DistSim.Testing;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace DistSim.Cli.Tests.Answers;

public sealed class CompareAgainstTests(CompareAgainstTests.Played played) : IClassFixture<CompareAgainstTests.Played>
{
    /// <summary>Two versions of the sweep <c>bot</c>, and others that each differ in another way.</summary>
    public sealed class Played : IDisposable
    {
        private const string Game = "game: {kind: dilemma, rounds: 10, noise: 0.1}";
        private const string Grudger = "players: [{name: mine, strategy: grudger}, random, cooperator]";

        private static readonly string[] Sweeps =
        [
            $"name: bot, {Game}, {Grudger}, repetitions: 40",
            $"name: bot, {Game}, players: [cooperator, random, {{name: mine, strategy: defector}}], repetitions: 40",
            $"name: wider, {Game}, players: [tit-for-tat, random, {{name: v2, strategy: defector}}], repetitions: 25",
            $"name: seeded, {Game}, {Grudger.Replace("random", "{name: random, strategy: defector}")}, seed: 5",
            $"name: noises, {Game}, {Grudger}, grid: {{game.noise: [0, 0.1, 0.2], game.rounds: [5, 10]}}",
            $"name: others, {Game}, {Grudger}, grid: {{game.rounds: [10, 20], game.noise: [0.2, 0.10]}}",
            $"name: strangers, {Game}, players: [{{name: mine, strategy: grudger}}, defector]",
            $"name: stopped, {Game}, {Grudger}, repetitions: 2000, stop: {{margin: 1}}",
            $"name: long, {Game}, {Grudger}, repetitions: 3000",
        ];

        public Played() => Ids = Array.ConvertAll(Sweeps, sweep =>
            (string)Workspace.Run("run", Workspace.Write("s.yaml", $"{{{sweep}}}"), "--json").Json()["sweep"]!);

        internal Workspace Workspace { get; } = new();

        internal string[] Ids { get; }

        public void Dispose() => Workspace.Dispose();
    }

    [Fact]
    public void OneName_MeansItsLastTwoSweeps_PairedAsStudentPairsThem()
    {
        var reply = Compare("bot mine --against bot --json").Json();

        Assert.Equal((played.Ids[1], played.Ids[0]), ((string?)reply["sweep"], (string?)reply["against"]));
        Assert.Empty(reply["warnings"]!.AsArray());
        AssertPaired(reply, "overall", Scores(played.Ids[1], "mine"), Scores(played.Ids[0], "mine"));
    }

    [Fact]
    public void OtherOpponentsAndRepetitions_LeaveWhatBothHave_UnderEitherName()
    {
        var reply = Compare($"wider v2 mine --against {played.Ids[0]} --json").Json();

        AssertPaired(
            reply, "shared-opponents", Scores("wider", "v2", "random"), Scores(played.Ids[0], "mine", "random")[..25]);
        Assert.Contains("leaves out games with cooperator, tit-for-tat.", $"{reply["warnings"]}");
        Assert.Contains("different numbers of repetitions", $"{reply["warnings"]}");
    }

    /// <summary>Each pairing stops on its own, and the two sweeps store their repetitions in other orders.</summary>
    [Fact]
    public void TheSameGames_DoNotDiffer_WhereverOneSweepStopped() => Assert.All(
        Compare("long --against stopped --json").Json()["comparisons"]!.AsArray(),
        each => Assert.Equal((0, 0), ((double)each!["difference"]!, (double)each["standard_error"]!)));

    [Theory]
    [InlineData("noises mine --against others", "3:1 5:0")]
    [InlineData("noises mine --against others --tournament 5", "5:0")]
    [InlineData("noises mine --against bot", "3:0")]
    [InlineData("bot mine --against noises", "0:3")]
    [InlineData("seeded mine --against others", "0:0 0:1 0:2 0:3")]
    public void Tournaments_AreMatchedByTheirSettings(string arguments, string matches) => Assert.Equal(
        matches.Split(' '),
        Compare($"{arguments} --json").Json()["comparisons"]!.AsArray()
            .Select(each => $"{each!["first"]!["tournament"]}:{each["second"]!["tournament"]}"));

    [Theory]
    [InlineData("bot mine --against bot", @"^mine in bot-\w+ does better than in bot-\w+: overall it scores")]
    [InlineData("wider v2 mine --against noises", @"^v2 in wider-\w+ is .* than mine in noises-\w+ with game.noise")]
    [InlineData("bot --against bot", "Of 3 comparisons(.|\n)*opponents that changed between the sweeps: mine")]
    [InlineData("seeded mine --against bot", "The deals are not shared(.|\n)*changed between the sweeps: random")]
    [InlineData("seeded mine --against others", "there with(.|\n)*settings differ")]
    [InlineData("noises mine --against others", "only 2 of the 6 tournaments of noises")]
    public void Text_SaysWhatWasCompared_AndWhatElseDiffers(string arguments, string pattern) =>
        Assert.Matches(pattern, Compare(arguments).Succeeds().Output);

    [Theory]
    [InlineData("wider v2 --against bot", "give that as well")]
    [InlineData("bot mien --against wider", "Did you mean 'mine'")]
    [InlineData("bot mine --against wder", "Did you mean 'wider'")]
    [InlineData("wider v2 --against wider", "needs another sweep")]
    [InlineData("bot mine --against strangers", "faced no opponent")]
    [InlineData("noises mine --against others --tournament 0", "no tournament with the same")]
    [InlineData("noises mine --against bot --points 0", "goes with neither")]
    public void BadInput_GetsItsCause(string arguments, string cause)
    {
        var outcome = Compare(arguments);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Errors);
    }

    [Fact]
    public void ASweepWithNoGamesYet_IsSaidToHaveNone()
    {
        new SweepOrders(new SweepStore(Database.At(played.Workspace.PathTo("distsim.db"))))
            .Start(InMemorySweep.Plan("{name: begun, game: dilemma, players: [grudger, random]}"));

        Assert.Contains("has no games to compare yet", Compare("bot random --against begun").Errors);
    }

    private static void AssertPaired(JsonNode reply, string basis, double[] first, double[] second)
    {
        var comparison = reply["comparisons"]!.AsArray().Single()!;
        var differences = first.Zip(second, (one, other) => one - other).ToList();
        var error = differences.StandardDeviation() / Math.Sqrt(first.Length);
        var upper = differences.Mean() + (error * StudentT.InvCDF(0, 1, first.Length - 1, 0.975));

        Assert.Equal((basis, first.Length), ((string?)comparison["basis"], (int)comparison["repetitions"]!));
        Assert.Equal(second.Mean(), (double)comparison["second"]!["mean"]!, 1e-9);
        Assert.Equal(differences.Mean(), (double)comparison["difference"]!, 1e-9);
        Assert.Equal(upper, (double)comparison["interval"]![1]!, 1e-5);
    }

    /// <summary>A player's mean in each repetition, from the exported games.</summary>
    private double[] Scores(string sweep, string player, string? opponent = null) =>
    [
        .. from line in played.Workspace.Run("export", sweep, "--format", "jsonl").Output.TrimEnd().Split('\n')
           let row = JsonNode.Parse(line)!
           where (string?)row["player"] == player && (opponent is null || (string?)row["opponent"] == opponent)
           group (double)row["score"]! by (int)row["repetition"]! into repetition
           orderby repetition.Key
           select repetition.Average(),
    ];

    private Outcome Compare(string arguments) => played.Workspace.Run(["compare", .. arguments.Split(' ')]);
}
