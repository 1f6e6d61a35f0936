using DistSim.Core.Input;
using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams.Learning;
using DistSim.Solvers.Diagrams.Playing;
using DistSim.Solvers.Diagrams.Solving;
using DistSim.Testing;
using static DistSim.Solvers.Tests.Diagrams.Samples;

namespace DistSim.Solvers.Tests.Diagrams;

public sealed class LearningTests
{
    private const string Weights = "[0.7, 0.2, 0.1]";
    private static readonly string[] Visible = ["Dow", "Forecast", "Umbrella"];

    [Fact]
    public void Estimate_OfAnObservedFamilyIsItsCounts()
    {
        var nid = Read(
            OneBlock("A: {values: [a, b], table: learn}", "B: {values: [a, b], parents: [A], table: learn}"));

        var learning = new TableLearning(nid, [[0, 0], [0, 1], [0, 1], [1, 1]]).Refine();

        AssertNear([0.75, 0.25, 1 / 3.0, 2 / 3.0, 0, 1], learning.Counts.SelectMany(counts => counts.Estimate()));
    }

    [Fact]
    public void Estimate_FadesOldRounds()
    {
        var nid = Read(OneBlock("A: {values: [a, b], table: learn, fade: 0.5}"));
        int[][] rounds = [.. Enumerable.Repeat<int[]>([0], 1000), [1], [1]];

        AssertNear([0.25, 0.75], new TableLearning(nid, rounds).Counts[0].Estimate());
    }

    [Theory]
    [InlineData(false, 0.04)]
    [InlineData(true, 0.02)]
    public void Estimate_RecoversAModFromPlayWithGaps(bool refines, double tolerance)
    {
        var learning = new TableLearning(Read(Umbrella.Replace(Weights, "learn")), Sample(Umbrella, 10_000, Visible));

        AssertNear([0.7, 0.2, 0.1], (refines ? learning.Refine() : learning).Counts[0].Estimate(), tolerance);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Estimate_WithFadingFollowsAChangeInMidStream(bool refines)
    {
        var changed = Umbrella.Replace(Weights, "[0.1, 0.8, 0.1]");
        List<int[]> rounds = [.. Sample(Umbrella, 4000, Visible), .. Sample(changed, 4000, Visible)];
        var nid = Read(Umbrella.Replace(Weights, "learn"));

        double[] Learn(double fade) => new TableLearning(nid, rounds, fade) is var learning && refines
            ? learning.Refine().Counts[0].Estimate()
            : learning.Counts[0].Estimate();

        AssertNear([0.1, 0.8, 0.1], Learn(0.998), tolerance: 0.07);
        Assert.InRange(Learn(1)[1], 0.2, 0.55);
    }

    [Fact]
    public void Estimate_SolvesAgainWhenATableChangesARule()
    {
        // Under the uniform first guess the agent would go out, and every round would be impossible.
        var truth = """
            top: real
            blocks:
              real:
                nodes: {Rain: &rain {values: [y, n], table: [0.9, 0.1]}, Go: &go {decision: a, values: [y, n]}}
                mods: [{agent: a, decisions: [Go], blocks: [mind, coin], table: [0.6, 0.4]}]
              mind: {nodes: {Rain: *rain, Go: *go, U: {utility: a, parents: [Go, Rain], table: [-1, 2, 0, 0]}}}
              coin: {nodes: {Go: {values: [y, n], table: [0.5, 0.5]}}}
            """;
        var nid = Read(truth.Replace("[0.9, 0.1]", "learn").Replace("[0.6, 0.4]", "learn"));

        var counts = new TableLearning(nid, Sample(truth, 5000, "Rain", "Go")).Refine().Counts;

        Assert.Equal(["Rain", "Mod[Go]", "mind.Rain"], counts.Select(table => table.Table.Name));
        AssertNear([0.9, 0.1, 0.6, 0.4, 0.9, 0.1], counts.SelectMany(table => table.Estimate()), tolerance: 0.03);
    }

    [Fact]
    public void Estimate_OfAnAutomatonTakesOnlyItsShareOfThePlay()
    {
        var truth = """
            top: real
            blocks:
              real:
                nodes: {Go: {decision: a, values: [y, n]}, U: {utility: a, parents: [Go], table: [1, 0]}}
                mods: [{agent: a, decisions: [Go], blocks: [real, habit], table: [0.5, 0.5]}]
              habit: {nodes: {Go: {values: [n, y], table: [0.8, 0.2]}}}
            """;

        var learning = new TableLearning(Read(truth.Replace("[0.8, 0.2]", "learn")), Sample(truth, 5000, "Go"))
            .Refine();

        AssertNear([0.8, 0.2], learning.Counts[0].Estimate(), tolerance: 0.03);
    }

    [Fact]
    public void Estimate_TellsApartTheValuesOfAHiddenCause()
    {
        string[] signs = ["A", "B", "C"];
        var truth = OneBlock(
        [
            "H: {values: [a, b], table: [0.3, 0.7]}",
            .. signs.Select(sign => $"{sign}: {{values: [a, b], parents: [H], table: [0.9, 0.1, 0.2, 0.8]}}"),
        ]);
        var nid = Read(truth.Replace("[0.3, 0.7]", "learn").Replace("[0.9, 0.1, 0.2, 0.8]", "learn"));

        var learning = new TableLearning(nid, Sample(truth, 5000, signs)).Refine();

        AssertNear([0.3, 0.7], learning.Counts[0].Estimate().Order(), tolerance: 0.04);
    }

    [Fact]
    public void New_RefusesANetworkWithNothingToLearn() =>
        Assert.Contains(
            "nothing to learn", Assert.Throws<InputException>(() => new TableLearning(Read(Umbrella), [])).Message);

    [Theory]
    [InlineData("paper")]
    [InlineData("naive")]
    public void Beliefs_LearnByCircuitsWhatTheJunctionTreeLearns(string name)
    {
        var nid = Read(File.ReadAllText(Repository.PathTo($"config/nids/roshambo-{name}.nid.yaml")));
        var top = NidSolution.Of(nid).Top;
        var moves = nid.Roles!.Moves;
        var tables = LearnedTable.All(nid, top, _ => true);
        var model = new RoundModel(top, tables, moves, seat: 0);
        var beliefs = new Beliefs(model, [.. tables.Select(table => new Counts(table))]);
        var history = new History(model);
        var rounds = new List<int[]>();
        var rng = new Rng(1);
        while (rounds.Count < 150)
        {
            int[] played = [rng.Below(2), rng.Below(3)];
            int[] round = [.. top.Block.Diagram.All.Select(_ => -1)];
            var past = model.Diagram.ValuesAt(model.PastNodes, history.Index);
            foreach (var (node, value) in model.PastNodes.Concat(moves).Zip([.. past, .. played]))
            {
                round[node] = value;
            }

            rounds.Add(round);
            beliefs.Foresee(history.Index);
            beliefs.Learn(history.Outcome(played));
            history.Add(played);
        }

        // As a rational agent, John could not have made some of these moves.
        var indifferent = nid.TopBlock.Diagram.Select((node, _) => node.Name == "John" ? node.AsChance() : node);
        var plain = new TableLearning(
            nid with { Blocks = [nid.TopBlock with { Diagram = indifferent }, .. nid.Blocks.Skip(1)] }, rounds);

        AssertNear(
            plain.Counts.SelectMany(counts => counts.ToArray()), beliefs.Counts.SelectMany(counts => counts.ToArray()));
    }

    /// <summary>Draws rounds from a solved network, and leaves one in ten of the visible values out.</summary>
    private static List<int[]> Sample(string text, int rounds, params string[] visible)
    {
        var top = Solve(text);
        var network = top.Network;
        var order = network.Ancestry(network.Variables);
        var rng = new Rng(7);
        return [.. Enumerable.Range(0, rounds).Select(_ =>
        {
            var world = new int[network.Nodes.Count];
            order.ForEach(node => world[node] = rng.Pick(
                network[node].Table.AsSpan(network.EntryOf(network.Family(node), world), network.Sizes[node])));
            return top.Block.Diagram.All
                .Select(node => visible.Contains(network.NameOf(node)) && rng.Happens(0.9) ? world[node] : -1)
                .ToArray();
        })];
    }
}
