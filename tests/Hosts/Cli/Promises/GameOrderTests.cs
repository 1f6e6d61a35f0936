using System.Text.Json.Nodes;
using DistSim.Games;

namespace DistSim.Cli.Tests.Promises;

public sealed class GameOrderTests
{
    /// <summary>They decide how a sweep's games are numbered, so a line may be added and none may change.</summary>
    [Fact]
    public void DeclaredCosts_AreAsPinned()
    {
        var costs = new JsonObject();
        foreach (var game in BuiltIn.Catalog.Games)
        {
            costs[game.Name] = new JsonObject(game.Strategies.Select(kind =>
                KeyValuePair.Create(kind.Name, (JsonNode?)$"{kind.Cost}{(kind.IsVectorised ? ", vector" : "")}")));
        }

        Snapshot.Match("declared-costs", costs);
    }
}
