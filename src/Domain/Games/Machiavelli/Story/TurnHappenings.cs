using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Story;

internal enum GoldSource
{
    Gathering,
    Income,
    Bonus,
}

internal enum CardPlace
{
    Drawn,
    Hand,
}

/// <summary>The bank pays a seat. <paramref name="Gold"/> is less than is due if the bank has run short.</summary>
internal sealed record GoldTaken(int Seat, int Gold, GoldSource Source) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) => Source switch
    {
        GoldSource.Income => $"    {players.At(Seat)} collects {Gold} gold from its districts",
        GoldSource.Bonus => $"    {players.At(Seat)} gets {Gold} extra gold",
        _ => $"    {players.At(Seat)} takes {Gold} gold",
    };

    public override JsonObject ToJson() =>
        new() { ["event"] = "gold", ["seat"] = Seat, ["gold"] = Gold, ["source"] = Source.Key() };
}

internal sealed record GoldStolen(int Seat, int Victim, int Gold) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"    {players.At(Seat)} steals {Gold} gold from {players.At(Victim)}";

    public override JsonObject ToJson() =>
        new() { ["event"] = "theft", ["seat"] = Seat, ["victim"] = Victim, ["gold"] = Gold };
}

internal sealed record CardsDrawn(int Seat, int Count) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"    {players.At(Seat)} draws {Wording.Counted(Count, "card")}";

    public override JsonObject ToJson() => new() { ["event"] = "draw", ["seat"] = Seat, ["count"] = Count };
}

internal sealed record CardsBuried(int Seat, int Count) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"    {players.At(Seat)} puts {Wording.Counted(Count, "card")} under the deck";

    public override JsonObject ToJson() => new() { ["event"] = "bury", ["seat"] = Seat, ["count"] = Count };
}

/// <summary>A seat looks at the cards that it has just drawn, or at its whole hand.</summary>
internal sealed record CardsSeen(int Seat, Districts Cards, CardPlace Place) : Happening(SeatSet.Only(Seat))
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"    {players.At(Seat)} {(Place == CardPlace.Hand ? "holds" : "finds")} {Cards.Words()}";

    public override JsonObject ToJson() =>
        new() { ["event"] = Place.Key(), ["seat"] = Seat, ["districts"] = Cards.ToArray().Keys() };
}

internal sealed record DistrictBuilt(int Seat, District District, int CitySize) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"    {players.At(Seat)} builds the {District.Words()}, and has {Wording.Counted(CitySize, "district")}";

    public override JsonObject ToJson() =>
        new() { ["event"] = "build", ["seat"] = Seat, ["district"] = District.Key() };
}

internal sealed record VictimNamed(int Seat, Character Victim, bool IsMurder) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"    {players.At(Seat)} {(IsMurder ? "murders" : "will rob")} the {Victim}";

    public override JsonObject ToJson() =>
        new() { ["event"] = IsMurder ? "murder" : "rob", ["seat"] = Seat, ["character"] = Victim.Key() };
}

internal sealed record HandsSwapped(int Seat, int Other) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"    {players.At(Seat)} swaps hands with {players.At(Other)}";

    public override JsonObject ToJson() => new() { ["event"] = "swap", ["seat"] = Seat, ["other"] = Other };
}

internal sealed record DistrictDestroyed(int Seat, int Owner, District District) : Happening(SeatSet.Everyone)
{
    public override string Describe(IReadOnlyList<string> players) =>
        $"    {players.At(Seat)} destroys the {District.Words()} of {players.At(Owner)}";

    public override JsonObject ToJson() =>
        new() { ["event"] = "destroy", ["seat"] = Seat, ["owner"] = Owner, ["district"] = District.Key() };
}
