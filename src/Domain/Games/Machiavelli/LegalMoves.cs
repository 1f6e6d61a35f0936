using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli;

/// <summary>What a seat may do. It follows from the seat's view alone, so a strategy can always check.</summary>
public static class LegalMoves
{
    public static bool Allows(this MachiavelliView view, Move move) => (view.Phase, move.Kind) switch
    {
        (Phase.Pick, MoveKind.Pick) or (Phase.Discard, MoveKind.Discard) => view.Offered.Contains(move.Character),
        (Phase.Gather, MoveKind.TakeGold) => true,
        (Phase.Gather, MoveKind.DrawCards) => view.DeckSize > 0,
        (Phase.Keep, MoveKind.Keep) => view.Drawn.Contains(move.District),
        (Phase.Act, MoveKind.EndTurn) => true,
        (Phase.Act, MoveKind.Build) => view.BuildsLeft > 0
            && view.Hand.Contains(move.District)
            && view.HasRoomFor(move.District)
            && move.District.Cost() <= view.Own.Gold,
        (_, MoveKind.Collect) => view.IsTimeForPowers() && view.Income > 0,
        _ => view.IsTimeForPowers() && view.HasPower && AllowsPower(view, move),
    };

    /// <summary>Every legal move, except that the only redraws listed are of one card and of the whole hand.</summary>
    public static IEnumerable<Move> Moves(this MachiavelliView view) => Candidates(view).Distinct().Where(view.Allows);

    /// <summary>Whether the rule on duplicates lets this district join the seat's city.</summary>
    public static bool HasRoomFor(this MachiavelliView view, District district) =>
        view.Rules.AllowsDuplicates || !view.Own.City.Contains(district);

    /// <summary>The characters that the Assassin or the Thief may name: any later one that is alive.</summary>
    public static CharacterSet Targets(this MachiavelliView view) =>
        CharacterSet.After(view.Calls.Current).Without(view.Calls.Murdered);

    /// <summary>Whether the Warlord may touch a seat's city: not if it is finished, or the living Bishop's.</summary>
    public static bool IsOpenToAttack(this MachiavelliView view, int seat) =>
        !view.Estates[seat].IsFinished && view.Calls.HolderOf(Character.Bishop) != seat;

    /// <summary>Drawing two cards and keeping one is a single act, so nothing comes between them.</summary>
    internal static bool IsTimeForPowers(this MachiavelliView view) =>
        view.Phase == Phase.Act || (view.Phase == Phase.Gather && view.Rules.AllowsPowersAtAnyTime);

    private static bool AllowsPower(MachiavelliView view, Move move) => (view.Calls.Current, move.Kind) switch
    {
        (Character.Assassin, MoveKind.Murder) or (Character.Thief, MoveKind.Rob) =>
            view.Targets().Contains(move.Character),
        (Character.Magician, MoveKind.SwapHands) => (uint)move.Seat < view.Rules.Seats && move.Seat != view.Seat,
        (Character.Magician, MoveKind.Redraw) => !move.Cards.IsEmpty && view.Hand.ContainsAll(move.Cards),
        (Character.Warlord, MoveKind.Destroy) => (uint)move.Seat < view.Rules.Seats
            && view.IsOpenToAttack(move.Seat)
            && view.Estates[move.Seat].City.Contains(move.District)
            && move.District.Cost() - 1 <= view.Own.Gold,
        _ => false,
    };

    private static IEnumerable<Move> Candidates(MachiavelliView view) => view.Phase switch
    {
        Phase.Pick => view.Offered.ToArray().Select(Move.Pick),
        Phase.Discard => view.Offered.ToArray().Select(Move.Discard),
        Phase.Gather => [Move.TakeGold, Move.DrawCards, .. Powers(view)],
        Phase.Keep => view.Drawn.ToArray().Select(Move.Keep),
        _ => [.. view.Hand.ToArray().Select(Move.Build), .. Powers(view), Move.EndTurn],
    };

    private static IEnumerable<Move> Powers(MachiavelliView view) =>
        view.IsTimeForPowers() ? OwnPowers(view).Prepend(Move.Collect) : [];

    private static IEnumerable<Move> OwnPowers(MachiavelliView view) => view.Calls.Current switch
    {
        Character.Assassin => view.Targets().ToArray().Select(Move.Murder),
        Character.Thief => view.Targets().ToArray().Select(Move.Rob),
        Character.Magician =>
        [
            .. Enumerable.Range(0, view.Rules.Seats).Select(Move.SwapHands),
            .. view.Hand.ToArray().Select(district => Move.Redraw(Districts.Of(district))),
            Move.Redraw(view.Hand),
        ],
        Character.Warlord => view.Estates.SelectMany((estate, seat) =>
            estate.City.ToArray().Select(district => Move.Destroy(seat, district))),
        _ => [],
    };
}
