using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Inference;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Tests.Inference;

public sealed class ForwardBackwardTests
{
    /// <summary>The M-step is P(a | h, R = 1), which summing over whole plays gives without any messages.</summary>
    [Fact]
    public void ExactMStep_IsThePosteriorGivenAReward()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var start = SampleTrees.RandomProfile(SampleTrees.Random(seed, players: 3, depth: 5), seed);
            var tree = start.Tree;
            var wins = Array.ConvertAll(start.Probabilities, probability => 1e-200 * probability);
            AddWins(GameTree.Root, 1, []);

            var updated = new ForwardBackward<Logarithmic>(start, new ExactMStep()).Run(1).Profile;

            SampleTrees.AssertClose(Profile.Proportional(tree, wins).Probabilities, updated.Probabilities, 1e-12);

            void AddWins(int node, double reach, (InformationSet Set, int Action)[] play)
            {
                var set = tree.SetAt(node);
                for (var action = 0; action < set?.ActionCount; action++)
                {
                    var probability = set.Odds?[action] ?? start[set][action];
                    AddWins(tree.Child(node, action), reach * probability, [.. play, (set, action)]);
                }

                foreach (var move in play.Where(move => set is null && move.Set.Odds is null))
                {
                    move.Set.In(wins)[move.Action] += reach * tree.Range.Scale(tree.Payoff(node, move.Set.Player));
                }
            }
        }
    }

    /// <summary>Going on with probability p earns 4p(1 - p) + p², which peaks at p = 2/3.</summary>
    [Fact]
    public void ExactMStep_NeedsNoPerfectRecall()
    {
        var answer = new ForwardBackward<Logarithmic>(Profile.Uniform(SampleTrees.Driver), new ExactMStep()).Run(200);

        Assert.Equal(2 / 3.0, answer.Profile.Probabilities[1], 1e-9);
    }

    /// <summary>From uniform play in Morra, the first player's scaled rewards are 7/16 and 9/16.</summary>
    [Fact]
    public void Updates_FirstStep_FollowTheirFormulas()
    {
        var rate = Math.Sqrt(Math.Log(2) / 100);
        var weights = new PolynomialWeights(SampleTrees.Morra, horizon: 100);

        Assert.Equal((1 + (7 / 16.0)) / 3, FirstStep(new ThesisExternalRegret()), 1e-15);
        Assert.Equal(1 / 3.0, FirstStep(ThesisCounterfactualRegret.AsPrinted), 1e-15);
        Assert.Equal(0, FirstStep(ThesisCounterfactualRegret.Averaged));
        Assert.Equal((1 - (rate * 9 / 16)) / (2 - rate), FirstStep(weights), 1e-15);

        static double FirstStep(IUpdate<Linear> update)
        {
            var solver = new ForwardBackward<Linear>(Profile.Uniform(SampleTrees.Morra), update);
            solver.Iterate();
            return solver.Current().Probabilities[0];
        }
    }

    [Fact]
    public void RegretUpdates_NearAnEquilibriumOfZeroSumGames()
    {
        const int Iterations = 10_000;
        var trees = Enumerable.Range(0, 4).Select(seed => SampleTrees.Random(seed, 2, 4, 10, isZeroSum: true));
        foreach (var start in trees.Append(SampleTrees.Morra).Select(Profile.Uniform))
        {
            var weights = new ForwardBackward<Linear>(start, new PolynomialWeights(start.Tree, Iterations));
            var swap = new ForwardBackward<Linear>(start, new SwapRegret(start.Tree));

            Assert.InRange(weights.Run(Iterations).NashConv!.Value, 0, 0.05 * start.Tree.Range.Width);
            Assert.InRange(swap.Run(Iterations).NashConv!.Value, 0, 0.01 * start.Tree.Range.Width);
        }
    }

    /// <summary>
    /// In Shapley's game, play without external regret can cycle far from any correlated equilibrium.
    /// </summary>
    [Fact]
    public void SwapRegret_LeavesNoSwapWorthMaking()
    {
        const int Iterations = 20_000;
        var tree = SampleTrees.Read("""NFG 1 R "" { "" "" } { 3 3 } 0 0 0 1 1 0  1 0 0 0 0 1  0 1 1 0 0 0""");
        var solver = new ForwardBackward<Linear>(SampleTrees.RandomProfile(tree, 1), new SwapRegret(tree));
        var gains = new double[3, 3];
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            var play = solver.Current().Probabilities;
            for (var swap = 0; swap < gains.Length; swap++)
            {
                var (from, to) = Math.DivRem(swap, 3);
                gains[from, to] += play[from] * (play[3 + ((to + 1) % 3)] - play[3 + ((from + 1) % 3)]);
            }

            solver.Iterate();
        }

        Assert.InRange(gains.Cast<double>().Max() / Iterations, 0, 0.005);
    }

    [Fact]
    public void RegretUpdates_WithoutPerfectRecall_SaySo() => Assert.Throws<InputException>(
        () => new ForwardBackward<Linear>(Profile.Uniform(SampleTrees.Driver), new SwapRegret(SampleTrees.Driver)));

    [Fact]
    public void Stationary_IsUnchangedByOneStep()
    {
        var rng = new Rng(1);
        for (var trial = 0; trial < 200; trial++)
        {
            // Mostly zeros, so that many of the chains are reducible or periodic.
            var states = 1 + rng.Below(6);
            var rows = Enumerable.Range(0, states * states).Select(_ => rng.NextUnit() - 0.7).Chunk(states).ToList();
            rows.ForEach(row => Distribution.Proportional(row, row));
            var stationary = new double[states];

            MarkovChain.Stationary(rows.SelectMany(row => row).ToArray(), stationary);

            var next = stationary.Select((_, to) => rows.Zip(stationary, (row, weight) => row[to] * weight).Sum());
            SampleTrees.AssertClose(stationary, next, 1e-10);
        }
    }
}
