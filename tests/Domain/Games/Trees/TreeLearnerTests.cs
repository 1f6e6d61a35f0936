using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Games.Trees;
using DistSim.Games.Trees.Learning;
using DistSim.Solvers.Trees;
using DistSim.Testing;

namespace DistSim.Games.Tests.Trees;

public sealed class TreeLearnerTests
{
    private const string Student = "{name: student, strategy: model, model: it, exploration: 0.6}";

    [Theory]
    [InlineData("kuhn", 0.02)]
    [InlineData("morra", 0.02)]
    [InlineData("{kind: kuhn, seats: 3}", 0.03)]
    [InlineData("{kind: liars-dice, sides: 2}", 0.03)]
    public void Regret_NearsAnEquilibriumInSelfPlay(string game, double most)
    {
        var last = InMemorySweep.Play(Sweep(game, "regret", Student, "self-play: true"))[^1];

        var published = last.Publications["it"].Model!.ToProfile(TreeOf(game));

        Assert.Equal(Evaluation.Of(published).Exploitability!.Value, last.Metric("exploitability"), 1e-12);
        Assert.InRange(last.Metric("exploitability"), 0, most);
    }

    [Fact]
    public void Regret_WeighsAwayTheWayThatThePlayersPlayed()
    {
        const string Lopsided =
            """{name: odd, strategy: solver, iterations: 0, start: ["1:1=0.9,0.1", "2:1=0.2,0.8"]}""";

        var played = InMemorySweep.Play(Sweep("morra", "regret, watches: [odd]", Lopsided, "self-play: true"));

        var published = played[^1].Publications["it"].Model!.ToProfile(TreeOf("morra"));
        Assert.Equal(7 / 12.0, published.Probabilities[0], 0.03);
        Assert.Equal(7 / 12.0, published.Probabilities[2], 0.03);
    }

    [Fact]
    public void Regret_NearsABestResponseToARivalThatItCannotSee()
    {
        var tree = TreeOf("kuhn");
        var uniform = Profile.Uniform(tree);

        var model = InMemorySweep.Play(Sweep("kuhn", "regret", $"{Student}, random"))[^1].Publications["it"].Model!;

        Assert.All([0, 1], seat => Assert.Equal(
            new BestResponse(uniform).Values[seat], uniform.With(seat, model.ToProfile(tree)).Values()[seat], 0.02));
    }

    [Theory]
    [InlineData("regret")]
    [InlineData("opponent")]
    public void Load_GoesOnExactlyAsIfNeverStopped(string kind)
    {
        var plan = InMemorySweep.Plan(Sweep("kuhn", $"{kind}, watches: [random]", "random", "self-play: true", 200));
        var tournament = plan.Tournament(0);
        var learner = tournament.CreateLearner(tournament.Learners[0]);

        var unbroken = Enumerable.Range(0, tournament.Generations).Select(tournament.Generation).Select(generation =>
            Training.Learn(learner, tournament.Learners[0], generation, InMemorySweep.Blocks(generation)));

        Assert.Equal(
            unbroken.Select(published => published.Model!.ToText()),
            InMemorySweep.Play(tournament).Select(played => played.Publications["it"].Model!.ToText()));
    }

    /// <summary>
    /// A rival who folds never shows its card, so counting shown cards would find that it always calls.
    /// </summary>
    [Fact]
    public void Estimate_SeesThroughFolds()
    {
        const string Rival = "{name: rival, strategy: solver, iterations: 3}";
        var tournament = InMemorySweep
            .Plan(Sweep("kuhn", "opponent, watches: [random]", $"random, {Rival}", repetitions: 20_000))
            .Tournament(0);
        var generation = tournament.Generation(0);
        var learner = (OpponentLearner)tournament.CreateLearner(tournament.Learners[0]);
        var truth = new Solvers.Regret.Cfr(Profile.Uniform(TreeOf("kuhn")), Solvers.Regret.Discount.Plus).Run(3);

        Training.Learn(learner, tournament.Learners[0], generation, InMemorySweep.Blocks(generation));

        var (real, estimated) = (new double[24], new double[24]);
        truth.Profile.Realise(real);
        learner.Estimate().Realise(estimated);
        Assert.All(real.Zip(estimated), pair => Assert.Equal(pair.First, pair.Second, 0.05));
    }

    [Fact]
    public void Opponent_TradesGainAgainstExploitability()
    {
        var tree = TreeOf("kuhn");
        var uniform = Profile.Uniform(tree);
        double Gain(Profile mine) => uniform.With(0, mine).Values()[0] + uniform.With(1, mine).Values()[1];
        Profile Learn(string trust) => InMemorySweep
            .Play(Sweep("kuhn", $"opponent, trust: {trust}", $"{Student}, random", repetitions: 1000))[^1]
            .Publications["it"].Model!.ToProfile(tree);

        var (wary, bold) = (Learn("0.2"), Learn("1"));

        Assert.True(Gain(wary) > Gain(Solvers.Equilibria.Equilibrium.Find(tree).Profile) + 0.02);
        Assert.Equal(new BestResponse(uniform).Values.Sum(), Gain(bold), 0.02);
        Assert.True(Evaluation.Of(wary).Exploitability < Evaluation.Of(bold).Exploitability / 2);
    }

    [Theory]
    [InlineData("regret")]
    [InlineData("opponent")]
    public void Learner_PlaysAGambitFile(string kind)
    {
        var files = new Dictionary<string, string> { ["signal.efg"] = TreeFiles.Signal };
        var yaml = Sweep("{kind: tree, file: signal.efg}", kind, Student, "self-play: true");

        var played = InMemorySweep.Play(InMemorySweep.Plan(yaml, files: files).Tournament(0));

        Assert.InRange(played[^1].Metric("exploitability"), 0, 0.3);
    }

    [Theory]
    [InlineData("regret")]
    [InlineData("opponent")]
    public void Learner_RefusesImperfectRecall(string kind)
    {
        var files = new Dictionary<string, string>
        {
            ["a.efg"] = """EFG 2 R "" { "" } p "" 1 1 { "" "" } 0 t "" 0 p "" 1 1 0 t "" 1 { 4 } t "" 2 { 1 }""",
        };
        var yaml = Sweep("{kind: tree, file: a.efg}", kind, Student);

        Assert.Contains(
            "perfect recall", Assert.Throws<InputException>(() => InMemorySweep.Plan(yaml, files: files)).Message);
    }

    private static GameTree TreeOf(string game) =>
        ((TreeGame)GameSetting.Read(game.StartsWith('{') ? game : $"kind: {game}").Game).Tree;

    private static string Sweep(
        string game, string learner, string players, string more = "", int repetitions = 5000) =>
        $$"""
        name: test
        game: {{game}}
        learners: [{name: it, kind: {{learner}}}]
        players: [{{players}}]
        generations: 4
        repetitions: {{repetitions}}
        {{more}}
        """;
}
