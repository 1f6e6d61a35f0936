using DistSim.Core.Input;
using DistSim.Testing;

namespace DistSim.Games.Tests.Nids;

public sealed class NidSweepTests
{
    /// <summary>
    /// The row player wants to match and has a third, useless move. The column player wants to differ.
    /// </summary>
    private const string Pennies = """
        game:
          kind: matrix
          rounds: 200
          payoffs: [[[1, 0], [0, 1]], [[0, 1], [1, 0]], [[0, 0], [0, 0]]]
          moves: [[h, t, pass], [h, t]]
        """;

    private const string EitherSeat = """
        top: real
        play: {seats: [Row, Column]}
        blocks:
          real:
            nodes:
              Row: {decision: r, values: [pass, t, h]}
              Column: {decision: c, values: [t, h]}
              Ur: {utility: r, parents: [Row, Column], table: [0, 0, 1, 0, 0, 1]}
              Uc: {utility: c, parents: [Row, Column], table: [0, 0, 0, 1, 1, 0]}
            mods:
              - {agent: r, decisions: [Row], blocks: [habits]}
              - {agent: c, decisions: [Column], blocks: [habits]}
          habits:
            nodes: {Row: {values: [h, t, pass], table: learn}, Column: {values: [h, t], table: learn}}
        """;

    private const string Rational = """
        play: {me: Me, opponents: [You]}
        blocks:
          real:
            nodes:
              Me: {decision: me, values: [rock, paper, scissors]}
              You: {decision: you, values: [rock, paper, scissors]}
              Mine: {utility: me, parents: [Me, You], table: [0, -1, 1, 1, 0, -1, -1, 1, 0]}
              Yours: {utility: you, parents: [Me, You], table: [0, 1, -1, -1, 0, 1, 1, -1, 0]}
        """;

    private const string AgainstRock = """
        game: {kind: roshambo, rounds: 3000}
        players: [{name: mine, strategy: nid-file, file: a.yaml}, rock]
        """;

    [Fact]
    public void NidFile_LearnsAnAutomatonFromEitherSeatOfAnUnevenGame()
    {
        var played = Play(
            Pennies + "\nplayers: [{name: mine, strategy: nid-file, file: a.yaml}, {strategy: fixed, move: t}]",
            EitherSeat);

        Assert.InRange(played[0].Mean("mine"), 199, 200);
    }

    [Fact]
    public void NidFile_MixesAsTheEquilibriumDoesAgainstARationalOpponent() =>
        Assert.InRange(Play(AgainstRock, Rational)[0].Mean("mine"), -150, 150);

    [Fact]
    public void NidFile_DrawsItsMoveWhenThatIsAChanceNode()
    {
        var automaton = Rational.Replace(
            "Me: {decision: me,",
            "Last: {was: You}\n      Me: {parents: [Last], table: [0, 0.75, 0.25, 0, 0, 1, 1, 0, 0],");

        Assert.InRange(Play(AgainstRock, automaton)[0].Mean("mine"), 1350, 1650);
    }

    [Theory]
    [InlineData("play: {me: Me, opponents: [You]}", "", "must say which nodes are the moves")]
    [InlineData("you, values: [rock,", "you, values: [stone,", "node 'You': its values are [stone, paper, scissors]")]
    [InlineData("decision: me,", "decision: me, parents: [You],", "the player cannot observe 'You'")]
    public void NidFile_IsCheckedBeforePlay(string from, string to, string message) =>
        Assert.Contains(
            message, Assert.Throws<InputException>(() => Play(AgainstRock, Rational.Replace(from, to))).Message);

    [Fact]
    public void Learner_CarriesAModelOfEachOpponentIntoTheNextGeneration()
    {
        var played = Play("""
            game: {kind: roshambo, rounds: 20}
            players: [{name: john, strategy: nid-paper, model: memory}, cycle, beat-last]
            format: gauntlet
            repetitions: 60
            generations: 2
            learners: [{name: memory, kind: nid-paper}]
            """);

        var published = played[1].Publications["memory"];
        Assert.InRange(played[1].Mean("john"), played[0].Mean("john") + 5, 20);
        Assert.Equal(
            ["beat-last", "cycle"],
            published.Model!.Content.GetProperty("opponents").EnumerateObject().Select(model => model.Name));
        Assert.Equal(2, published.Metrics.Count(metric => metric is { Name: "accuracy", Value: > 0.95 }));
    }

    [Theory]
    [InlineData("nid")]
    [InlineData("{name: nid, strategy: nid-file, file: a.yaml}")]
    public void Beliefs_SumToOneAndComeWithTheCatchUpRound(string player)
    {
        var played = Play(
            $"game: {{kind: roshambo, rounds: 250}}\nplayers: [{player}, beat-last]\n"
            + "learners: [{name: beliefs, watches: [nid]}]",
            File.ReadAllText(Repository.PathTo("config/nids/roshambo-fading.nid.yaml")));

        var beliefs = played[0].Publications["beliefs"].Metrics.Where(metric => metric.Name == "belief").ToList();
        Assert.Equal(6, beliefs.Count);
        Assert.Equal(1, beliefs.Sum(metric => metric.Value), 1e-6);
        Assert.InRange(played[0].Metric("catch-up-max"), 0, 50);
    }

    [Fact]
    public void Beliefs_SingleOutAnOpponentWhoRepliesToOurHabit()
    {
        // With no history, Q is our commonest hand, and the strategy frequency plays what beats it.
        var nid = File.ReadAllText(Repository.PathTo("config/nids/roshambo-fading.nid.yaml"))
            .Replace("[John1, Mary1]", "[]")
            .Replace("fade: 0.98", "fade: 1")
            .Replace("fade: 0.8", "fade: 1");

        var played = Play(
            AgainstRock.Replace("rock]", "frequency]") + "\nlearners: [{name: beliefs, watches: [mine]}]", nid);

        var likeliest = played[0].Publications["beliefs"].Metrics
            .Where(metric => (string?)metric.Labels["node"] == "Mod[Mary]")
            .MaxBy(metric => metric.Value)!;
        Assert.Equal("br-q", (string?)likeliest.Labels["value"]);
    }

    private static List<PlayedGeneration> Play(string sweep, string nid = "") => InMemorySweep.Play(InMemorySweep
        .Plan($"name: test\nseed: 1\n{sweep}", files: new Dictionary<string, string> { ["a.yaml"] = nid })
        .Tournament(0));
}
