using DistSim.Actors.Cluster;
using DistSim.Core.Games;
using DistSim.Games;
using DistSim.Outside;

namespace DistSim.Testing;

internal static class TestNode
{
    /// <summary>Of a node inside the test's own process, whose bots have no reaper.</summary>
    public static NodeOptions Options(Catalog? catalog = null) =>
        new(catalog ?? BuiltIn.Catalog, node => new BotPool(program: []) { AllowsAnySweep = node.AllowsCommands });
}
