using System.Text.Json.Nodes;
using DistSim.Core.Games;

namespace DistSim.Games.Leduc;

/// <summary>The card that both seats share is turned up.</summary>
internal sealed record BoardDealt(string Card) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) => $"The board is {Card}";

    public override JsonObject ToJson() => new() { ["board"] = Card };
}
