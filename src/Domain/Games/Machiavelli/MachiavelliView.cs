using System.Collections.Immutable;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli;

/// <summary>What a seat is asked to decide.</summary>
public enum Phase : byte
{
    /// <summary>Which of the offered characters to take.</summary>
    Pick,

    /// <summary>With two seats, which of the offered characters to put face down.</summary>
    Discard,

    /// <summary>
    /// Whether to take gold or cards. Under <see cref="Rules.AllowsPowersAtAnyTime"/> the seat may first collect its
    /// income or use its power, and is then asked again.
    /// </summary>
    Gather,

    /// <summary>Which of the drawn cards to keep.</summary>
    Keep,

    /// <summary>Whether to build, collect income, use the character's power or end the turn.</summary>
    Act,
}

/// <summary>What one seat knows when it must decide. <see cref="LegalMoves"/> says what it may do.</summary>
public sealed record MachiavelliView
{
    /// <summary>Only the game makes views, so a later release may add to them.</summary>
    internal MachiavelliView()
    {
    }

    public required Rules Rules { get; init; }

    public required int Seat { get; init; }

    public required Phase Phase { get; init; }

    /// <summary>Counted from 1.</summary>
    public required int Round { get; init; }

    /// <summary>The seat that picks first. It passes to the King as soon as he is called.</summary>
    public required int Crown { get; init; }

    /// <summary>By seat.</summary>
    public required ImmutableArray<Estate> Estates { get; init; }

    public required Districts Hand { get; init; }

    public required int Bank { get; init; }

    public required int DeckSize { get; init; }

    /// <summary>The characters that are out of this round for all to see.</summary>
    public CharacterSet FaceUp { get; init; }

    /// <summary>In the draft, the characters to choose from.</summary>
    public CharacterSet Offered { get; init; }

    /// <summary>For the seventh seat to pick, which of the two offered characters lay face down.</summary>
    public Character FaceDown { get; init; }

    /// <summary>The characters that this seat has picked in this round.</summary>
    public CharacterSet Held { get; init; }

    public Calls Calls { get; init; }

    /// <summary>The round before, with every seat's characters. Empty in the first round.</summary>
    public Calls LastRound { get; init; }

    /// <summary>The cards to keep one of.</summary>
    public Districts Drawn { get; init; }

    public int BuildsLeft { get; init; }

    /// <summary>Whether the Assassin, Thief, Magician or Warlord has yet to use its power in this turn.</summary>
    public bool HasPower { get; init; }

    /// <summary>The gold that <see cref="Move.Collect"/> asks of the bank now. It is 0 once collected.</summary>
    public int Income { get; init; }

    public Estate Own => Estates[Seat];
}
