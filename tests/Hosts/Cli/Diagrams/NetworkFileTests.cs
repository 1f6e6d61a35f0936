using DistSim.Testing;

namespace DistSim.Cli.Tests.Diagrams;

/// <summary>Small files in the manner of other tools, each with a value that was worked out on paper.</summary>
public sealed class NetworkFileTests : IDisposable
{
    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [InlineData("xmlbif-0.2-misread.xml", "Lamp", "on", 0.2)]
    [InlineData("xmlbif-0.2-refused.xml", "Lamp", "on", 0.171)]
    [InlineData("one-dash-comment.bifxml", "Coin", "heads", 0.3)]
    [InlineData("impossible-row.bifxml", "Mud", "yes", 0.34)]
    [InlineData("barren-leaves.bif", "C67", "yes", 0.109)]
    [InlineData("equals-sign.bif", "Coin", "heads", 0.3)]
    [InlineData("coin.xdsl", "Coin", "heads", 0.3)]
    [InlineData("coin.net", "Coin", "heads", 0.3)]
    [InlineData("coin.bif.gz", "Coin", "heads", 0.3)]
    public void Solve_GivesTheMarginal(string file, string node, string value, double chance)
    {
        var answer = _workspace.Run("nid", "solve", PathTo(file), "--json").Json();

        Assert.Equal(chance, (double)answer["marginals"]![node]![value]!, 1e-12);
    }

    [Fact]
    public void Learn_TakesWholeNumbersThatWereSavedAsDecimals()
    {
        var answer = _workspace.Run("nid", "learn", PathTo("floats.nid.yaml"), PathTo("floats.csv"), "--json").Json();

        Assert.Equal(1 / 3.0, (double)answer["tables"]!["Late"]![0]!, 1e-6);
    }

    private static string PathTo(string file) => Repository.PathTo($"tests/Hosts/Cli/Diagrams/Networks/{file}");
}
