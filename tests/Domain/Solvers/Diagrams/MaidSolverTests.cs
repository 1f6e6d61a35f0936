using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams.Solving;
using static DistSim.Solvers.Tests.Diagrams.Samples;

namespace DistSim.Solvers.Tests.Diagrams;

/// <summary>The named games and their equilibria are those of PyCID's examples.</summary>
public sealed class MaidSolverTests
{
    [Theory]
    [InlineData("D1", "2, 5, 3, 1", "2, 3, 5, 1", 5, 3)] // Taxi competition
    [InlineData("D1", "2, 5, 3, 1", "2, 3, 5, 5", 5, 3)] // The same, with a tie
    [InlineData("D1", "3, 1, 0, 1, 2, 3", "1, 2, 1, 1, 0, 3", 3, 3)] // Unequal domains
    [InlineData("", "-1, -3, 0, -2", "-1, 0, -3, -2", -2, -2)] // Prisoner's dilemma
    [InlineData("", "1, -1, -1, 1", "-1, 1, 1, -1", 0, 0)] // Matching pennies
    [InlineData("", "1, 3, 0, 2", "2, 0, 3, 2", 1, 2)] // One pure equilibrium
    [InlineData("", "1, 0, 0, 1", "0, 1, 1, 0", 0.5, 0.5)] // No pure equilibrium
    [InlineData("", "4, 5, 6, 2, 8, 3, 3, 9, 2", "3, 1, 2, 1, 4, 6, 0, 6, 8", 4, 3)] // Three actions
    public void Solve_FindsTheOneSubgamePerfectOutcome(
        string seen, string first, string second, double one, double two) =>
        AssertNear([one, two], Solve(TwoAgents(seen, first, second)).Given().Utilities.Values);

    [Theory]
    [InlineData("3, 0, 0, 2", "2, 0, 0, 3", 0.6, 0.4, 1)] // Battle of the sexes
    [InlineData("1, 4, 2, 3", "1, 2, 4, 3", 0.5, 0.5, 0)] // Two pure equilibria
    public void Solve_FindsOneOfThreeEquilibria(string first, string second, double row, double column, double pure)
    {
        var top = Solve(TwoAgents("", first, second));

        var found = (Math.Round(top.Rule("D1")[0], 9), Math.Round(top.Rule("D2")[0], 9));

        Assert.Contains(found, new[] { (row, column), (1, pure), (0, 1 - pure) });
    }

    [Fact]
    public void ReliedOn_TheFirstTaxiReliesOnTheSecondAlone()
    {
        var diagram = Read(TwoAgents("D1", "2, 5, 3, 1", "2, 3, 5, 1")).TopBlock.Diagram;

        Assert.Equal([1], Relevance.ReliedOn(diagram, 0));
        Assert.Empty(Relevance.ReliedOn(diagram, 1));
    }

    [Fact]
    public void Solve_SevenAgentsWithOnlyAMixedEquilibrium()
    {
        int[] agents = [1, 2, 3, 4, 5, 6, 7];
        var top = Solve(OneBlock(
        [
            .. agents.Select(agent => $"D{agent}: {{decision: {agent}, values: [0, 1]}}"),
            $"U1: {{utility: 1, parents: [D1, D2, D3, D4, D5, D6, D7], table: {List([.. new int[127], 1])}}}",
            .. agents[1..].Select(agent => $"U{agent}: {{utility: {agent}, parents: [D{agent & ~1}, D{agent | 1}], "
                + $"table: {(agent % 2 == 0 ? "[1, -1, -1, 1]" : "[-1, 1, 1, -1]")}}}"),
        ]));

        AssertNear([1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5], agents.Select(agent => top.Rule($"D{agent}")[1]));
        AssertNear([1 / 64.0, 0, 0, 0, 0, 0, 0], top.Given().Utilities.Values);
    }

    [Theory]
    [InlineData("one")]
    [InlineData("two")]
    public void Solve_Signalling(string receiver)
    {
        var top = Solve(OneBlock(
            "X: {values: [0, 1], table: [0.5, 0.5]}",
            "D1: {decision: one, values: [0, 1], parents: [X]}",
            $"D2: {{decision: {receiver}, values: [0, 1], parents: [D1]}}",
            "U1: {utility: one, parents: [X, D1, D2], table: &payoffs [5, 2, 3, 1, 0, 3, 1, 4]}",
            "U2: {utility: two, parents: [X, D1, D2], table: *payoffs}"));

        AssertNoGain(top);
        Assert.True(receiver == "two" || top.Given().Utilities["one"] == 4.5);
    }

    [Fact]
    public void Solve_ThreeAgentsWhoseBestRepliesCycle()
    {
        // Jordan's matching pennies, with unequal stakes. Each agent mixes so that the one before is indifferent.
        var top = Solve(OneBlock(
            "A: {decision: a, values: [h, t]}",
            "B: {decision: b, values: [h, t]}",
            "C: {decision: c, values: [h, t]}",
            "Ua: {utility: a, parents: [A, B], table: [3, 0, 0, 1]}",
            "Ub: {utility: b, parents: [B, C], table: [1, 0, 0, 4]}",
            "Uc: {utility: c, parents: [C, A], table: [0, 2, 1, 0]}"));

        AssertNear([2 / 3.0, 1 / 4.0, 4 / 5.0], [top.Rule("A")[0], top.Rule("B")[0], top.Rule("C")[0]]);
    }

    [Fact]
    public void Gain_ShowsThatTheForgetfulMovieStarHasNoEquilibrium()
    {
        // She wants her two choices to agree, and to match her rival's. Only a coin that she could remember would do.
        var top = Solve(OneBlock(
            "First: {decision: star, values: [a, b]}",
            "Second: {decision: star, values: [a, b]}",
            "Rival: {decision: rival, values: [a, b]}",
            "Match: {utility: star, parents: [First, Rival], table: [1, 0, 0, 1]}",
            "Agree: {utility: star, parents: [First, Second], table: [10, 0, 0, 10]}",
            "Differ: {utility: rival, parents: [First, Rival], table: [0, 1, 1, 0]}"));

        Assert.InRange(top.Gain("star") + top.Gain("rival"), 0.4, 1 + 1e-9);
    }

    [Fact]
    public void Solve_TheRoadExample()
    {
        var rng = new Rng(1);
        var nodes = new List<string>();
        foreach (var (side, row) in from side in "WE" from row in Enumerable.Range(1, 3) select (side, row))
        {
            var plot = $"{side}{row}";
            var across = side == 'W' ? 'E' : 'W';
            string[] earlier = row > 1 ? [$"BW{row - 1}", $"BE{row - 1}"] : [];
            string[] stakes =
            [
                $"S{side}{row}", $"B{across}{row}",
                .. Enumerable.Range(row - 1, 3).Where(near => near is >= 1 and <= 3).Select(near => $"B{side}{near}"),
            ];
            var payoffs = List(RandomNumbers(1 << stakes.Length, ref rng));
            nodes.Add($"S{plot}: {{values: [a, b], table: {RandomRows(1, 2, ref rng)}}}");
            nodes.Add($"B{plot}: {{decision: {plot}, values: [a, b], parents: {List([$"S{plot}", .. earlier])}}}");
            nodes.Add($"U{plot}: {{utility: {plot}, parents: {List(stakes)}, table: {payoffs}}}");
        }

        var top = Solve(OneBlock(nodes));

        Assert.All(top.Network.Agents, agent => Assert.InRange(top.Gain(agent), 0, 1e-9));
    }

    [Theory]
    [InlineData("a", "a", "a")]
    [InlineData("a", "b")]
    [InlineData("a", "b", "c")]
    public void Solve_LeavesNoAgentABetterPurePlan(params string[] deciders)
    {
        for (var seed = 0; seed < (deciders.Distinct().Count() == 1 ? 4 : 25); seed++)
        {
            AssertNoGain(Solve(RandomDiagram(seed, deciders)));
        }
    }

    [Fact]
    public void Gain_IsWhatTheBestPurePlanAdds()
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var uniform = Read(RandomDiagram(seed, "a", "b", "a")).TopBlock.Diagram;
            var expected = BruteForce.Utility(BruteForce.BestPlan(uniform, "a"), "a")
                - BruteForce.Utility(uniform, "a");

            Assert.Equal(expected, MaidSolver.Gain(uniform, "a"), 1e-9);
        }
    }

    [Theory]
    [InlineData(false, 0.5)]
    [InlineData(true, 1)]
    public void Recall_LetsALaterDecisionUseWhatAnEarlierOneSaw(bool recall, double utility)
    {
        var text = OneBlock(
            "X: {values: [a, b], table: [0.5, 0.5]}",
            "First: {decision: me, values: [wait], parents: [X]}",
            "Second: {decision: me, values: [a, b], parents: [First]}",
            "U: {utility: me, parents: [X, Second], table: [1, 0, 0, 1]}");

        Assert.Equal(utility, Solve($"recall: {recall}\n{text}").Given().Utilities["me"], 1e-9);
    }

    [Fact]
    public void Solve_ASequenceOfSixtyDecisions()
    {
        // Pushing costs 1 and makes the next state good, and a good state pays 3.
        var steps = Enumerable.Range(0, 60).SelectMany(step => new[]
        {
            $"D{step}: {{decision: me, values: [rest, push], parents: [S{step}]}}",
            $"S{step + 1}: {{values: [bad, good], parents: [S{step}, D{step}], table: [1, 0, 0, 1, 0.9, 0.1, 0, 1]}}",
            $"U{step}: {{utility: me, parents: [D{step}, S{step + 1}], table: [0, 3, -1, 2]}}",
        });

        Assert.Equal(
            120, Solve(OneBlock(["S0: {values: [bad, good], table: [1, 0]}", .. steps])).Given().Utilities["me"], 1e-9);
    }

    private static void AssertNoGain(SolvedBlock top) => Assert.All(top.Network.Agents, agent => Assert.Equal(
        BruteForce.Utility(BruteForce.BestPlan(top.Network, agent), agent), top.Given().Utilities[agent], 1e-7));

    private static string TwoAgents(string seen, string first, string second)
    {
        var cells = first.Split(',').Length;
        var rows = (int)Math.Sqrt(cells);
        return OneBlock(
            $"D1: {{decision: one, values: {List(Enumerable.Range(0, rows))}}}",
            $"D2: {{decision: two, values: {List(Enumerable.Range(0, cells / rows))}, parents: [{seen}]}}",
            $"U1: {{utility: one, parents: [D1, D2], table: [{first}]}}",
            $"U2: {{utility: two, parents: [D1, D2], table: [{second}]}}");
    }
}
