using System.Collections.Immutable;

namespace DistSim.Games.Machiavelli.Play;

/// <summary>One choice in a draft.</summary>
/// <param name="Position">How many seats to the left of the crown it is made.</param>
/// <param name="IsDiscard">Whether the character goes face down, and not to the seat.</param>
/// <param name="OffersFaceDown">Whether the face-down character is on offer too.</param>
internal readonly record struct DraftStep(int Position, bool IsDiscard = false, bool OffersFaceDown = false);

/// <summary>How the characters are shared out among a number of seats.</summary>
internal sealed class DraftOrder
{
    private static readonly DraftOrder[] Orders =
        [.. Enumerable.Sequence(Rules.FewestSeats, Rules.MostSeats, step: 1).Select(seats => new DraftOrder(seats))];

    private readonly int _seats;

    private DraftOrder(int seats)
    {
        _seats = seats;
        FaceUpCount = seats is 4 or 5 ? 6 - seats : 0;
        Steps = seats switch
        {
            2 => [new(0), new(1), new(1, IsDiscard: true), new(0), new(0, IsDiscard: true), new(1)],
            3 => [new(0), new(1), new(2), new(0), new(1), new(2)],
            _ => [.. Enumerable.Range(0, seats).Select(place => new DraftStep(place, OffersFaceDown: place == 6))],
        };
    }

    /// <summary>Drawn at random before the one face-down card.</summary>
    public int FaceUpCount { get; }

    public int PicksPerSeat => _seats <= 3 ? 2 : 1;

    /// <summary>The card that is left after the last step goes face down.</summary>
    public ImmutableArray<DraftStep> Steps { get; }

    public static DraftOrder For(int seats) => Orders[seats - Rules.FewestSeats];

    public int SeatAt(int step, int crown) => (crown + Steps[step].Position) % _seats;
}
