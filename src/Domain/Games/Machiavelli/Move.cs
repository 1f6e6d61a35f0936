using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli;

/// <summary>The kinds of move. Their numbers are part of the journal's format.</summary>
public enum MoveKind : byte
{
    EndTurn,
    Pick,
    Discard,
    TakeGold,
    DrawCards,
    Keep,
    Build,
    Collect,
    Murder,
    Rob,
    SwapHands,
    Redraw,
    Destroy,
}

/// <summary>One decision, in the draft or in a turn. The members that its kind does not use are zero.</summary>
public readonly record struct Move
{
    private Move(MoveKind kind) => Kind = kind;

    public static Move EndTurn => new(MoveKind.EndTurn);

    public static Move TakeGold => new(MoveKind.TakeGold);

    public static Move DrawCards => new(MoveKind.DrawCards);

    /// <summary>Takes the income from the districts of the character's colour.</summary>
    public static Move Collect => new(MoveKind.Collect);

    public MoveKind Kind { get; }

    public Character Character { get; private init; }

    public District District { get; private init; }

    public int Seat { get; private init; }

    public Districts Cards { get; private init; }

    public static Move Pick(Character character) => new(MoveKind.Pick) { Character = character };

    public static Move Discard(Character character) => new(MoveKind.Discard) { Character = character };

    /// <summary>Keeps one of the cards just drawn.</summary>
    public static Move Keep(District district) => new(MoveKind.Keep) { District = district };

    public static Move Build(District district) => new(MoveKind.Build) { District = district };

    public static Move Murder(Character character) => new(MoveKind.Murder) { Character = character };

    public static Move Rob(Character character) => new(MoveKind.Rob) { Character = character };

    public static Move SwapHands(int seat) => new(MoveKind.SwapHands) { Seat = seat };

    /// <summary>Puts cards under the deck, and draws as many.</summary>
    public static Move Redraw(Districts cards) => new(MoveKind.Redraw) { Cards = cards };

    public static Move Destroy(int seat, District district) =>
        new(MoveKind.Destroy) { Seat = seat, District = district };

    public override string ToString() => Kind switch
    {
        MoveKind.Pick or MoveKind.Discard or MoveKind.Murder or MoveKind.Rob => $"{Kind} {Character}",
        MoveKind.Keep or MoveKind.Build => $"{Kind} {District}",
        MoveKind.SwapHands => $"{Kind} with seat {Seat}",
        MoveKind.Redraw => $"{Kind} {Cards}",
        MoveKind.Destroy => $"{Kind} {District} of seat {Seat}",
        _ => $"{Kind}",
    };
}
