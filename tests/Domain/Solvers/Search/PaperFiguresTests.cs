using DistSim.Core.Input;
using DistSim.Solvers.Search;
using DistSim.Solvers.Search.Files;
using DistSim.Solvers.Search.Levels;
using DistSim.Testing;

namespace DistSim.Solvers.Tests.Search;

/// <summary>The figures of Li, Zanuttini and Ventos (2023).</summary>
public sealed class PaperFiguresTests
{
    private static readonly TypedGame FiveTypes = Read("five-types");
    private static readonly TypedGame Bridge = Read("bridge");

    [Theory]
    [InlineData("none", "0", false, "2/5")]
    [InlineData("none", "0", true, "1/2")]
    [InlineData("probabilistic", "0", false, "1")]
    [InlineData("probabilistic", "0.7", false, "11/25")]
    [InlineData("probabilistic", "0.7", true, "1/2")]
    public void Figure1_HasThePublishedValues(string belief, string unknown, bool isMixed, string value)
    {
        var believed = FiveTypes.Models.Believe(belief.As<BeliefKind>(), ExactNumbers.Parse(unknown)!.Value);

        Assert.Equal(value, $"{Ask(FiveTypes).Answer(believed, isMixed).Value}");
    }

    [Theory]
    [InlineData(false, "5/7")]
    [InlineData(true, "5/8")]
    public void Figure1_ChangesStrategyAtThePublishedDoubt(bool isMixed, string unknown)
    {
        var regimes = Ask(FiveTypes).Regimes(FiveTypes.Models.Believe(BeliefKind.Probabilistic, 0), isMixed);

        Assert.Equal([unknown, "1"], regimes.Select(regime => $"{regime.To}"));
        Assert.Equal(["1 0", "0 1"], regimes[0].Best.Strategy.Choices.Select(at => string.Join(' ', at.Probabilities)));
    }

    [Theory]
    [InlineData("A", "2/3")]
    [InlineData("B", "1/3")]
    public void Figure2_IsWorthNothingOnlyUnderBestDefence(string node, string real)
    {
        var game = Read("three-types");
        game = game with { Root = Array.FindIndex(game.Nodes, at => at.Name == node) };

        var level = new Reasoning().Hierarchy.Climb(game, 0, new Budget())[0];

        Assert.Equal(0, Ask(game).Answer(Belief.None, isMixed: false).Value);
        Assert.Equal(real, $"{game.Payoff(level.Max, level.Min, new Budget())}");
    }

    [Fact]
    public void Figure3_ClimbsAsPublished()
    {
        var levels = new Reasoning().Hierarchy.Climb(Bridge, 3, new Budget());

        Assert.Equal("0 0 1 1", Finesses(levels));
        Assert.Equal("1/2 1 1 1", string.Join(' ', levels.Select(level => level.Min.Probability(0, 0, 1))));
        Assert.Equal("1/2 1/2 1/2 1", string.Join(' ', levels.Select(level => level.Min.Probability(0, 1, 1))));
        Assert.Equal("7/10", $"{Bridge.Payoff(levels[2].Max, levels[1].Min, new Budget())}");
        Assert.Equal("2/5", $"{Bridge.Payoff(levels[2].Max, levels[3].Min, new Budget())}");
        Assert.Equal("3/5", $"{Bridge.Payoff(levels[0].Max, levels[3].Min, new Budget())}");
    }

    /// <summary>
    /// Against levels 0 and 1, f earns 0.7 and 0.7, and nf 0.8 and 0.6. So level 2 finesses if level 1 weighs more than
    /// level 0, or if it fears the worse of the two. With p∞, f is worth 0.7 − 0.3 p∞ against nf's 0.6.
    /// </summary>
    [Theory]
    [InlineData("iterative", "1", "0", "1")]
    [InlineData("nondeterministic", "1", "0", "1")]
    [InlineData("poisson", "1.1", "0", "1")]
    [InlineData("poisson", "1", "0", "1/2")]
    [InlineData("poisson", "0.9", "0", "0")]
    [InlineData("probabilistic", "1", "0", "0")]
    [InlineData("iterative", "1", "0.33", "1")]
    [InlineData("iterative", "1", "1/3", "1/2")]
    [InlineData("lexicographic", "1", "1/3", "0")]
    public void Reasoning_DecidesLevel2(string response, string tau, string unknown, string finesse)
    {
        var reasoning = new Reasoning
        {
            Response = response.As<Response>(),
            Tau = ExactNumbers.Parse(tau)!.Value,
            Weights = [2, 1],
            Unknown = ExactNumbers.Parse(unknown)!.Value,
        };

        Assert.Equal($"0 0 {finesse}", Finesses(reasoning.Hierarchy.Climb(Bridge, 2, new Budget())));
    }

    [Fact]
    public void Reasoning_TakesAnotherGroundAndAggregation()
    {
        var uniform = new Reasoning { Ground = Ground.Uniform };
        var first = uniform with { Aggregation = Aggregation.First };

        Assert.Equal("1/2", Finesses(uniform.Hierarchy.Climb(Bridge, 0, new Budget())));
        Assert.Equal("1", Finesses(first.Hierarchy.Climb(Bridge, 0, new Budget())));
    }

    private static string Finesses(List<Level> levels) =>
        string.Join(' ', levels.Select(level => level.Max.Probability(node: 2, type: 0, move: 0)));

    private static Inquiry<int> Ask(TypedGame game) => new(
        game.Views(Mover.Max),
        [.. game.Views(Mover.Max).Select(view => view.Probability)],
        game.Models.Oracles,
        new Budget());

    private static TypedGame Read(string name) =>
        TypedGameReader.Read(
            new TextFile(name, File.ReadAllText(Repository.PathTo($"config/search/{name}.cgii.yaml"))));
}
