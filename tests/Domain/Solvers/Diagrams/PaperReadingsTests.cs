using DistSim.Solvers.Diagrams;
using DistSim.Solvers.Diagrams.Learning;
using DistSim.Solvers.Diagrams.Playing;
using DistSim.Solvers.Diagrams.Solving;
using DistSim.Testing;
using static DistSim.Solvers.Tests.Diagrams.Samples;

namespace DistSim.Solvers.Tests.Diagrams;

/// <summary>The files in <c>config/nids/readings</c> mean what their comments say.</summary>
public sealed class PaperReadingsTests
{
    [Fact]
    public void MetaStrategies_AreThoseThatThePapersNetworkSolvesTo()
    {
        var paper = NidSolution.Of(Ready("roshambo-paper")).Blocks.ToDictionary(block => block.Block.Name);

        var blocks = Directory.GetFiles(Repository.PathTo("config/nids/readings"))
            .SelectMany(path => NidSolution.Of(Read(File.ReadAllText(path))).Blocks.Skip(1))
            .ToList();

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Equal(paper[block.Block.Name].Rule("Mary"), block.Rule("Mary")));
    }

    [Theory]
    [InlineData("decay", 0, 0)]
    [InlineData("decay", 1, 0.3 * 10 / 11)]
    [InlineData("decay", 30, 0.3 * 10 / 40)]
    [InlineData("slow-counted", 0, 0)]
    [InlineData("slow-counted", 25, 100 / 125.0)]
    [InlineData("pattern-decays", 0, 0)]
    [InlineData("pattern-decays", 3, 3 / 4.0)]
    [InlineData("forgetful", 250, 1000 / 1250.0)]
    public void ChanceOfAMetaStrategy_FollowsTheVisitsToThatHistory(string reading, int visits, double chance)
    {
        var nid = Ready($"readings/{reading}");
        var top = NidSolution.Of(nid).Top;
        var tables = LearnedTable.All(nid, top, _ => true);
        var beliefs = new Beliefs(
            new RoundModel(top, tables, nid.Roles!.Moves, seat: 0), [.. tables.Select(table => new Counts(table))]);

        // Visits to another history must not count.
        foreach (var history in Enumerable.Repeat(0, visits).Append(1))
        {
            beliefs.Foresee(history);
            beliefs.Learn(outcome: 0);
        }

        var learned = LearnedTable.Fill(nid, beliefs.Counts).TopBlock.Diagram;
        var meta =
            from seen in Enumerable.Range(0, 2)
            from worn in Enumerable.Range(0, 2)
            select Table("Seen")[seen] * Table("Worn")[worn] * Table("ISP")[(4 * seen) + (2 * worn) + 1];
        Assert.Equal(chance, meta.Sum(), 1e-9);

        double[] Table(string node) => learned[learned.Find(node)!.Value].Table;
    }

    private static Nid Ready(string name) => Read(File.ReadAllText(Repository.PathTo($"config/nids/{name}.nid.yaml")));
}
