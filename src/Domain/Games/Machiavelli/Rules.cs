namespace DistSim.Games.Machiavelli;

/// <summary>What settles a tie for the most points.</summary>
public enum TieBreak
{
    /// <summary>Nothing: the seats share the win.</summary>
    Shared,

    /// <summary>The most points without bonuses, and then the most gold.</summary>
    Districts,

    Gold,

    /// <summary>The latest character to answer a call in the last round.</summary>
    Character,
}

/// <summary>The settings of a game. Most are points on which the editions differ.</summary>
public sealed record Rules
{
    public const int FewestSeats = 2;
    public const int MostSeats = 7;

    /// <summary>All the gold in the game.</summary>
    public const int Coins = 30;

    /// <summary>The gold, or the cards, that a seat may take at the start of its turn.</summary>
    public const int Gathered = 2;

    public int Seats { get; internal init; } = 5;

    /// <summary>Whether a city may hold two districts of one name.</summary>
    public bool AllowsDuplicates { get; internal init; }

    /// <summary>Whether the King may be among the face-up discards.</summary>
    public bool AllowsFaceUpKing { get; internal init; }

    /// <summary>Whether a murdered King still takes the crown, at the end of the round.</summary>
    public bool CrownsMurderedKing { get; internal init; } = true;

    /// <summary>
    /// Whether a character may collect its income and use its power before it gathers, as well as after. The Architect
    /// then gets its cards as its turn starts.
    /// </summary>
    public bool AllowsPowersAtAnyTime { get; internal init; }

    public TieBreak Ties { get; internal init; }

    /// <summary>Whether the payoff is a seat's share of the win, and not its points.</summary>
    public bool PaysForWinning { get; internal init; }

    /// <summary>The game is scored after this round even if no city is finished, since nobody has to build.</summary>
    public int MaxRounds { get; internal init; } = 100;
}
