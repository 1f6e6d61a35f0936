using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;
using DistSim.Games.Cgii;
using DistSim.Solvers.Equilibria;
using DistSim.Solvers.Search;
using DistSim.Solvers.Search.Levels;
using DistSim.Solvers.Tests.Search;
using DistSim.Testing;

namespace DistSim.Games.Tests.Cgii;

public sealed class CgiiGameTests
{
    /// <summary>Four standard errors of 4,000 games whose payoffs are 0 or 1.</summary>
    private const double Margin = 0.032;

    public static string ReadyGame(string name) => File.ReadAllText(Repository.PathTo($"config/search/{name}"));

    [Fact]
    public void Tree_HasTheMixedMaxminValue()
    {
        for (var seed = 0; seed < 2000; seed++)
        {
            var random = new RandomGame(seed);

            var solved = SequenceFormLp.Solve(
                new CgiiGame(random.Game, "", rotates: true).Tree, TestContext.Current.CancellationToken);

            Assert.Equal(
                random.Problem(BeliefKind.None, doubts: false).BestMixed().Value.ToDouble(), solved.Values[0], 1e-9);
        }
    }

    [Fact]
    public void Tree_HidesMaxsTypeFromMin() =>
        Assert.Equal(2 / 3.0, Equilibrium.Find(Read("three-types.cgii.yaml").Tree).Values[0], 1e-9);

    [Fact]
    public void LevelK_EarnsTheComputedPayoffs()
    {
        var game = Read("bridge.cgii.yaml").Rules;
        var levels = new Reasoning().Hierarchy.Climb(game, 3, new Budget());
        var sweep = ReadySweep("li-levels", "20000");

        Assert.All(Enumerable.Range(0, 16), at => Assert.Equal(
            game.Payoff(levels[at / 4].Max, levels[at % 4].Min, new Budget()).ToDouble(),
            InMemorySweep.Play(sweep.Tournament(at))[0].Mean("declarer"),
            Margin));
    }

    [Theory]
    [InlineData(3, 1, 0.2)] // Pure, p∞ = 0.7
    [InlineData(4, 0.5, 0.4)] // Pure, 0.75
    [InlineData(7, 1, 0.2)] // Mixed, 0.6
    [InlineData(8, 0.5, 0.5)] // Mixed, 0.65
    public void Searcher_TradesGainAgainstRisk(int tournament, double gain, double guarantee)
    {
        var match = InMemorySweep.Play(ReadySweep("li-risk", "20000").Tournament(tournament))[^1];

        Assert.Equal(gain, -match.Mean("follower"), Margin);
        Assert.Equal(guarantee, -match.Mean("spoiler"), Margin);
    }

    [Theory]
    [InlineData(0, 0.8)]
    [InlineData(1, 0.7)]
    [InlineData(2, 0.6)]
    public void Searcher_LearnsToAnswerTheLevelThatItMeets(int tournament, double best) => Assert.Equal(
        best,
        InMemorySweep.Play(ReadySweep("li-learning", "10000").Tournament(tournament))[^1].Mean("declarer"),
        Margin);

    [Theory]
    [InlineData("follower", 0, 1)]
    [InlineData("random", 1, 0.5)]
    public void Beliefs_FindWhetherTheOpponentFollowsTheModel(string rival, double unknown, double payoff)
    {
        var played = InMemorySweep.Play(Plan($$"""
            game: {kind: cgii, file: five-types.cgii.yaml, rotate: false}
            learners: [beliefs]
            players: [{name: searcher, model: beliefs}, {{rival}}]
            generations: 2
            repetitions: 4000
            """).Tournament(0))[^1];

        Assert.Equal(unknown, played.Metric("unknown"), 0.1);
        Assert.Equal(payoff, played.Mean("searcher"), Margin);
    }

    [Theory]
    [InlineData("{name: follower, follows: omeg}", "Did you mean 'omega'?")]
    [InlineData("{name: maxmin, budget: 20}", "used up its budget of 20 steps")]
    [InlineData("{name: searcher, belief: lexicographic, unknown: 0.5, mixed: true}", "exact ties")]
    public void Plan_RefusesAPlayerThatCannotSearch(string player, string cause)
    {
        var error = Assert.Throws<InputException>(
            () => Plan($"game: {{kind: cgii, file: five-types.cgii.yaml}}\nplayers: [random, {player}]"));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(2, error.Position?.Line);
    }

    private static CgiiGame Read(string name) => CgiiGame.Read(new TextFile(name, ReadyGame(name)));

    private static SweepPlan ReadySweep(string name, string repetitions) =>
        Plan(File.ReadAllText(Repository.PathTo($"config/sweeps/papers/{name}.yaml")).Replace(repetitions, "4000"));

    private static SweepPlan Plan(string yaml) => SweepPlan.Read(
        new SweepSource(new TextFile("test.yaml", yaml), new FileSet(path => ReadyGame(Path.GetFileName(path)))),
        BuiltIn.Catalog);
}
