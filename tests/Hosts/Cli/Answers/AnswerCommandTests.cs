using System.Text.Json.Nodes;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Answers;

public sealed class AnswerCommandTests(AnswerCommandTests.Played played) : IClassFixture<AnswerCommandTests.Played>
{
    /// <summary>Without noise the defector has 14 and 50, tit for tat 9 and 30, and the cooperator 0 and 30.</summary>
    public sealed class Played : IDisposable
    {
        public Played()
        {
            var file = Workspace.Write(
                "study.yaml",
                """
                game: {kind: dilemma, rounds: 10}
                players: [defector, cooperator, {name: mine, strategy: lookup, table: {C: C, D: D}}]
                self-play: true
                repetitions: 50
                grid: {game.noise: [0, 0.1]}
                """);
            Results = Workspace.Run("run", file, "--json").Json();
        }

        internal Workspace Workspace { get; } = new();

        internal JsonNode Results { get; }

        public void Dispose() => Workspace.Dispose();
    }

    [Theory]
    [InlineData(
        "mine cooperator --tournament 0",
        "With game.noise = 0, mine is better than cooperator: overall it scores 3.0 more a game, in every one of 50")]
    [InlineData("mine defector --tournament 0 --head-to-head", "worse than defector: head to head it scores 5.0 less")]
    [InlineData("mine --points game.noise=1/10 0", "With game.noise = 0.1, mine does worse than with game.noise = 0:")]
    [InlineData("mine", "Of 4 comparisons, mine is")]
    public void Compare_AnswersInASentence(string arguments, string answer) =>
        Assert.Contains(answer, Run($"compare study {arguments}").Succeeds().Output);

    [Fact]
    public void Compare_OfGridPointsThatDoNotDiffer_SaysSo()
    {
        using var workspace = new Workspace();
        var file = workspace.Write("s.yaml", "{game: dilemma, players: [grudger, defector], grid: {seed: [1, 2]}}");
        workspace.Run("run", file).Succeeds();

        Assert.Contains(
            "With seed = 1, grudger does not do clearly better or worse than with seed = 2:",
            workspace.Run("compare", "s", "grudger", "--points", "0", "1").Succeeds().Output);
    }

    [Fact]
    public void Compare_AgreesWithTheStandings_AndWidensItsIntervalsForMany()
    {
        var standings = played.Results["tournaments"]![1]!["standings"]!;
        var alone = Run($"compare study {standings[0]!["player"]} {standings[1]!["player"]} --tournament 1 --json")
            .Json()["comparisons"]![0]!;
        var amongSix = Run("compare study --json").Json()["comparisons"]![3]!;

        var gap = (double)standings[0]!["mean"]! - (double)standings[1]!["mean"]!;
        Assert.Equal(gap, (double)alone["difference"]!, 1e-9);
        Assert.Equal(1, (double)amongSix["p_adjusted"]! / (6 * (double)alone["p_adjusted"]!), 1e-9);
        Assert.True((double)amongSix["interval"]![0]! < (double)alone["interval"]![0]!);
    }

    [Fact]
    public void RatingsAndPopulation_AnswerForEachTournament()
    {
        var ratings = Run("ratings study --json").Json()["tournaments"]!.AsArray();
        var population = Run("population study --tournament 0 --size 2 --linear --json").Json()["tournaments"]![0]!;

        Assert.All(ratings, each => Assert.Equal("defector", (string?)each!["ratings"]![0]!["player"]));
        Assert.Equal(0.1, (double)ratings[1]!["parameters"]!["game.noise"]!);
        Assert.Equal(14 / 23.0, (double)population["moran"]!["fixation"]!["defector"]!["mine"]!, 1e-12);
    }

    [Theory]
    [InlineData("", "payoffs", "α-rank rests on the payoffs themselves")]
    [InlineData(" --alpha-rank Leads", "leads", "may favour the lowest scorer")]
    public void Ratings_SayWhatAlphaRankRestsOn(string flag, string basis, string note)
    {
        var tournament = Run($"ratings study --json{flag}").Json()["tournaments"]![0]!;

        Assert.Equal(basis, (string?)tournament["alpha_rank_basis"]);
        Assert.Contains(note, Run($"ratings study{flag}").Succeeds().Output);
    }

    [Theory]
    [InlineData("ratings study --alpha-rank payofs", "Did you mean 'payoffs'?")]
    [InlineData("compare study mien defector", "Did you mean 'mine'?")]
    [InlineData("compare study --points game.noise=0.2", "It takes 0, 0.1.")]
    [InlineData("population study --start mine=2 --json", "add up to 2")]
    public void BadUsage_IsExplained(string arguments, string cause)
    {
        var command = Run(arguments);

        Assert.Equal((2, ""), (command.ExitCode, command.Output));
        Assert.Contains(cause, command.Errors);
    }

    private Outcome Run(string arguments) => played.Workspace.Run(arguments.Split(' '));
}
