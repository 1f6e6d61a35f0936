using System.Runtime.Intrinsics;

namespace DistSim.Games.CardEndings;

/// <summary>A moment in the play of a card ending.</summary>
/// <param name="Left">The cards in all four hands.</param>
/// <param name="Layouts">A bit for each layout that the defenders' play so far leaves possible.</param>
/// <param name="Seat">Who plays next.</param>
/// <param name="Won">The tricks that declarer's side has taken.</param>
/// <param name="Trick">The trick in progress.</param>
internal readonly record struct CardPlay(ulong Left, Vector256<ulong> Layouts, Compass Seat, int Won, Trick Trick)
{
    /// <summary>The cards that the search tries here, and none once the result is settled.</summary>
    public ulong Moves { get; init; }
}

/// <param name="Played">Its cards so far.</param>
/// <param name="SuitLed">What the others must follow.</param>
/// <param name="BestCard">The card that is winning.</param>
/// <param name="Winner">Who played that.</param>
internal readonly record struct Trick(ulong Played, int SuitLed, int BestCard, Compass Winner)
{
    public static Trick Empty => new(0, Cards.NoSuit, 0, default);

    public bool IsWonBy(int card, int trumps) => Played == 0
        || (Cards.SuitOf(card) == Cards.SuitOf(BestCard) ? card > BestCard : Cards.SuitOf(card) == trumps);

    public Trick With(int card, Compass seat, int trumps) => IsWonBy(card, trumps)
        ? new(Played | Cards.Only(card), Played == 0 ? Cards.SuitOf(card) : SuitLed, card, seat)
        : this with { Played = Played | Cards.Only(card) };
}
