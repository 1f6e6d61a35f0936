using System.Text.Json.Nodes;
using DistSim.Core.Games;

namespace DistSim.Games.Trees;

/// <summary>A seat's move, by the name that its information set gives it.</summary>
internal sealed record ActionTaken(SeatSet Audience, int Seat, string Action) : Happening(Audience)
{
    /// <summary>What the seat does, such as "bets 2", where "plays" and the action's name would read badly.</summary>
    public string? Phrase { get; init; }

    public override string Describe(IReadOnlyList<string> players) => $"{players[Seat]} {Phrase ?? $"plays {Action}"}";

    public override JsonObject ToJson() => new() { ["seat"] = Seat, ["action"] = Action };
}

/// <summary>A seat of a game from a file learns where it is.</summary>
internal sealed record SetReached(int Seat, int Number, string Label) : Happening(SeatSet.Only(Seat))
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"{players[Seat]} is at information set {Number}{(Label.Length > 0 ? $" ({Label})" : "")}";

    public override JsonObject ToJson() => new() { ["seat"] = Seat, ["infoset"] = Number, ["label"] = Label };
}

/// <summary>Nature moves in a game from a file, unseen.</summary>
internal sealed record ChanceMoved(string Action) : Happening(SeatSet.None)
{
    public override string Describe(IReadOnlyList<string> players) => $"Chance picks {Action}";

    public override JsonObject ToJson() => new() { ["chance"] = Action };
}

/// <summary>A seat gets a card or a die that it alone sees.</summary>
internal sealed record HandDealt(int Seat, string Hand) : Happening(SeatSet.Only(Seat))
{
    public override string Describe(IReadOnlyList<string> players) => $"{players[Seat]} gets {Hand}";

    public override JsonObject ToJson() => new() { ["seat"] = Seat, ["hand"] = Hand };
}

/// <summary>A seat shows everyone what it had hidden.</summary>
internal sealed record HandShown(int Seat, string Hand) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) => $"{players[Seat]} shows {Hand}";

    public override JsonObject ToJson() => new() { ["seat"] = Seat, ["shows"] = Hand };
}
