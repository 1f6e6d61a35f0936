using DistSim.Actors.Cluster;
using DistSim.Journal;

namespace DistSim.Actors.Tests.Journal;

public sealed class QueryWarmUpTests
{
    /// <summary>Nobody sees the warm-up's errors, so only this would show that it had stopped working.</summary>
    [Theory]
    [InlineData("no-such-folder/distsim.db")]
    [InlineData("postgresql://127.0.0.1:1/runs")]
    public void Compile_GivesSql_WithoutADatabase(string location) =>
        Assert.Contains("ORDER BY", QueryWarmUp.Compile(Database.At(location)));
}
