namespace DistSim.Games.Machiavelli.Cards;

/// <summary>The kinds of district card, grouped by colour. Their numbers are part of the journal's format.</summary>
public enum District : byte
{
    Manor,
    Castle,
    Palace,
    Temple,
    Church,
    Monastery,
    Cathedral,
    Tavern,
    Market,
    TradingPost,
    Docks,
    Harbour,
    TownHall,
    Watchtower,
    Prison,
    Battlefield,
    Fortress,
    HauntedCity,
    Keep,
    Laboratory,
    Smithy,
    Observatory,
    Graveyard,
    Library,
    SchoolOfMagic,
    DragonGate,
    University,
}

public enum Colour
{
    Yellow,
    Blue,
    Green,
    Red,
    Purple,
}

/// <summary>What the district cards say, and how many of each the deck of 65 holds.</summary>
public static class DistrictCards
{
    // By district. The gaps part the colours.
    private static ReadOnlySpan<byte> Costs =>
        [3, 4, 5, /**/ 1, 2, 3, 5, /**/ 1, 2, 2, 3, 4, 5, /**/ 1, 2, 3, 5, /**/ 2, 3, 5, 5, 5, 5, 6, 6, 6, 6];

    private static ReadOnlySpan<byte> Counts =>
        [5, 4, 3, /**/ 3, 3, 3, 2, /**/ 5, 4, 3, 3, 3, 2, /**/ 3, 3, 3, 2, /**/ 1, 2, 1, 1, 1, 1, 1, 1, 1, 1];

    /// <summary>The gold that it takes to build, which is also its points.</summary>
    public static int Cost(this District district) => Costs[(int)district];

    public static int Copies(this District district) => Counts[(int)district];

    public static Colour Colour(this District district) => district switch
    {
        <= District.Palace => Cards.Colour.Yellow,
        <= District.Cathedral => Cards.Colour.Blue,
        <= District.TownHall => Cards.Colour.Green,
        <= District.Fortress => Cards.Colour.Red,
        _ => Cards.Colour.Purple,
    };
}
