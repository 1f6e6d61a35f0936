using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams;
using DistSim.Solvers.Diagrams.Solving;
using DistSim.Testing;
using static DistSim.Solvers.Tests.Diagrams.Samples;

namespace DistSim.Solvers.Tests.Diagrams;

public sealed class NidSolutionTests
{
    [Fact]
    public void Umbrella_GivesItsKnownFigures()
    {
        var top = Solve(Umbrella);

        Assert.Equal(60.56, top.Given().Utilities["waldo"], 1e-9);
        Assert.Equal(0.428, top.Marginal("Umbrella")[0], 1e-9);
        Assert.Equal(0.159, top.Marginal("Wet")[0], 1e-9);
        Assert.Equal(9.44, top.CostOfModels("waldo"), 1e-9);
    }

    [Fact]
    public void Given_WhatWaldoDidTellsWhichModelHeUses()
    {
        var top = Solve(Umbrella);

        // He takes it with probability 0.5 by the Dow, 0.39 by the forecast, and never by the real world.
        var posterior = top.Given(-1, -1, -1, 0);

        AssertNear([0.35 / 0.428, 0.078 / 0.428, 0], posterior.Marginals[top.Node("Mod[Umbrella]")]);
    }

    [Fact]
    public void Rule_MatchesValuesByNameAcrossBlocks()
    {
        var top = Solve("""
            top: real
            blocks:
              real:
                nodes: {X: {values: [a, b, c], table: [1, 0, 0]}, D: {decision: me, values: [l, r], parents: [X]}}
                mods: [{agent: me, decisions: [D], blocks: [habit]}]
              habit:
                nodes:
                  X: {values: [c, a, b], table: [1, 0, 0]}
                  D: {values: [r, l], parents: [X], table: [[0.3, 0.7], [0.1, 0.9], [0.2, 0.8]]}
            """);

        AssertNear([0.9, 0.1, 0.8, 0.2, 0.7, 0.3], top.Rule("D"));
    }

    [Fact]
    public void Solve_RandomNetworksAgreeWithBruteForce()
    {
        for (var seed = 0; seed < 8; seed++)
        {
            var nid = Read(RandomNetwork(seed));
            var real = nid.TopBlock.Diagram;
            var models = new[] { BruteForce.BestPlan(nid.Blocks[1].Diagram, "a"), nid.Blocks[2].Diagram };

            // The nodes are X, Y, D, E and the rest. Under each value of the Mod, D and E follow one block together.
            double Utility(double[] first, double[] second) => BruteForce.Combinations(real.Sizes).Sum(world =>
            {
                var rules = world[^1] < 2 ? models[world[^1]] : real.With([[], [], first, second, [], []]);
                int[] outside = [0, 1, real.Nodes.Count - 1];
                var chances = outside.Select(node => BruteForce.At(real, node, real[node].Table, world));
                return chances.Aggregate((product, chance) => product * chance)
                    * BruteForce.At(rules, 2, rules[2].Table, world) * BruteForce.At(rules, 3, rules[3].Table, world)
                    * BruteForce.Payoff(real, "a", world);
            });

            var best = BruteForce.PureRules(real[2])
                .Max(first => BruteForce.PureRules(real[3]).Max(second => Utility(first, second)));

            Assert.Equal(best, NidSolution.Of(nid).Top.Given().Utilities["a"], 1e-9);
        }
    }

    [Fact]
    public void Solve_ThePapersMetaStrategiesRotateTheirSignals()
    {
        var solution = NidSolution.Of(Read(File.ReadAllText(Repository.PathTo("config/nids/roshambo-paper.nid.yaml"))));

        var afterRock = solution.Blocks.Skip(1)
            .ToDictionary(block => block.Block.Name, block => block.Rule("Mary").IndexOf(1));

        string[] blocks = ["p", "br2-p", "br4-p", "br-q", "br3-q", "br5-q"];
        Assert.Equal([0, 2, 1, 1, 0, 2], blocks.Select(block => afterRock[block]));
    }

    [Fact]
    public void Solve_SharedBlocksOnceHoweverDeep()
    {
        const int Depth = 1000;
        var blocks = Enumerable.Range(0, Depth).Select(level =>
            $"  b{level}: {{nodes: {{D: {{decision: a, values: [x, y]}}}}, "
            + $"mods: [{{agent: a, decisions: [D], blocks: [b{level + 1}, b{level + 2}], table: [0.5, 0.5]}}]}}\n");
        var leaves =
            $"  b{Depth}: &leaf {{nodes: {{D: {{values: [x, y], table: [0.2, 0.8]}}}}}}\n  b{Depth + 1}: *leaf";

        var solution = NidSolution.Of(Read($"top: b0\nblocks:\n{string.Concat(blocks)}{leaves}"));

        Assert.Equal(Depth + 2, solution.BlocksSolved);
        AssertNear([0.2, 0.8], solution.Top.Marginal("D"));
    }

    [Fact]
    public void Solve_ACycleOfBlocksConvergesToAnEquilibrium()
    {
        var solution = NidSolution.Of(Read(MutualModels(first: "[3, 0, 0, 1]", second: "[1, 0, 0, 2]")));

        Assert.True(solution.HasConverged);
        Assert.Equal(solution.Top.Marginal("A"), solution.Top.Marginal("B"));
        Assert.Contains(1, solution.Top.Marginal("A"));
    }

    [Fact]
    public void Solve_ACycleWithOnlyAMixedEquilibriumSaysSoAndComesNear()
    {
        var solution = NidSolution.Of(Read(MutualModels(first: "[3, 0, 0, 1]", second: "[0, 1, 2, 0]")));

        Assert.False(solution.HasConverged);
        AssertNear([0.25, 0.75], solution.Top.Marginal("B"), tolerance: 0.05);
    }

    [Fact]
    public void Drawings_ShowEveryNodeEdgeAndModel()
    {
        var nid = Read(Umbrella.Replace("Dow", "D\"ow"));
        var dot = Drawing.Dot(nid).ToList();
        var mermaid = Drawing.Mermaid(nid).ToList();

        Assert.Contains("""    b0n1 [label="D\"ow", shape=ellipse];""", dot);
        Assert.Contains("""    b0n1(["D#34;ow"])""", mermaid);
        Assert.Equal(16 + 2, dot.Count(line => line.Contains(" -> ")));
        Assert.Equal(16, mermaid.Count(line => line.Contains(" --> ")));
        Assert.Contains("""  b0n6 -.->|"waldo: Umbrella"| b2""", mermaid);
    }

    private static string MutualModels(string first, string second) => $$$"""
        top: first
        blocks:
          first:
            nodes: &game
              A: {decision: a, values: [x, y]}
              B: {decision: b, values: [x, y]}
              Ua: {utility: a, parents: [A, B], table: {{{first}}}}
              Ub: {utility: b, parents: [A, B], table: {{{second}}}}
            mods: [{agent: b, decisions: [B], blocks: [second]}]
          second: {nodes: *game, mods: [{agent: a, decisions: [A], blocks: [first]}]}
        """;

    /// <summary>
    /// One Mod, with a hidden parent, over two decisions: by a wrong model, by habit, or by the real world.
    /// </summary>
    private static string RandomNetwork(int seed)
    {
        var rng = new Rng((ulong)seed);
        return $$"""
            top: real
            blocks:
              real:
                nodes: {{Nodes("decision: a, parents: [Y]", "decision: a, parents: [Y, D]")}}
                mods:
                  - agent: a
                    decisions: [D, E]
                    blocks: [wrong, habit, real]
                    parents: [X]
                    table: {{RandomRows(2, 3, ref rng)}}
              wrong:
                nodes: {{Nodes("decision: a, parents: [Y]", "decision: a, parents: [D, Y]")}}
              habit:
                nodes: {{Nodes($"table: {Rows(1)}", $"parents: [D], table: {Rows(2)}")}}
            """;

        string Rows(int count) => RandomRows(count, 2, ref rng);

        string Nodes(string first, string second) =>
            $"{{X: {{values: [0, 1], table: {RandomRows(1, 2, ref rng)}}}, "
            + $"Y: {{values: [0, 1], parents: [X], table: {RandomRows(2, 2, ref rng)}}}, "
            + $"D: {{values: [0, 1], {first}}}, E: {{values: [0, 1], {second}}}, "
            + $"U: {{utility: a, parents: [X, D, E], table: {List(RandomNumbers(8, ref rng))}}}}}";
    }
}
