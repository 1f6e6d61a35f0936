using DistSim.Core.Games;
using DistSim.Games.Machiavelli.Cards;

namespace DistSim.Games.Machiavelli.Play;

/// <summary>Packs a move as its kind, followed by the members that the kind uses.</summary>
internal static class MoveTape
{
    private const int KindBits = 4;
    private const int CharacterBits = 3;
    private const int SeatBits = 3;
    private const int DistrictBits = 5;
    private const int CountBits = 7;

    public static void Write(Move move, TapeWriter tape)
    {
        tape.Write((uint)move.Kind, KindBits);
        switch (move.Kind)
        {
            case MoveKind.Pick or MoveKind.Discard or MoveKind.Murder or MoveKind.Rob:
                tape.Write((uint)move.Character.Index(), CharacterBits);
                break;
            case MoveKind.Keep or MoveKind.Build:
                tape.Write((uint)move.District, DistrictBits);
                break;
            case MoveKind.SwapHands:
                tape.Write((uint)move.Seat, SeatBits);
                break;
            case MoveKind.Destroy:
                tape.Write((uint)move.Seat, SeatBits);
                tape.Write((uint)move.District, DistrictBits);
                break;
            case MoveKind.Redraw:
                WriteCards(move.Cards, tape);
                break;
        }
    }

    public static Move Read(TapeReader tape) => (MoveKind)tape.Read(KindBits) switch
    {
        MoveKind.EndTurn => Move.EndTurn,
        MoveKind.Pick => Move.Pick(ReadCharacter(tape)),
        MoveKind.Discard => Move.Discard(ReadCharacter(tape)),
        MoveKind.TakeGold => Move.TakeGold,
        MoveKind.DrawCards => Move.DrawCards,
        MoveKind.Keep => Move.Keep(ReadDistrict(tape)),
        MoveKind.Build => Move.Build(ReadDistrict(tape)),
        MoveKind.Collect => Move.Collect,
        MoveKind.Murder => Move.Murder(ReadCharacter(tape)),
        MoveKind.Rob => Move.Rob(ReadCharacter(tape)),
        MoveKind.SwapHands => Move.SwapHands((int)tape.Read(SeatBits)),
        MoveKind.Redraw => Move.Redraw(ReadCards(tape)),
        MoveKind.Destroy => Move.Destroy((int)tape.Read(SeatBits), ReadDistrict(tape)),

        // Only damage gives another kind, and this move is never legal.
        _ => Move.Pick(Character.None),
    };

    private static void WriteCards(Districts cards, TapeWriter tape)
    {
        tape.Write((uint)cards.Count, CountBits);
        foreach (var district in cards)
        {
            tape.Write((uint)district, DistrictBits);
        }
    }

    private static Districts ReadCards(TapeReader tape) =>
        Districts.Of([.. Enumerable.Range(0, (int)tape.Read(CountBits)).Select(_ => ReadDistrict(tape))]);

    private static Character ReadCharacter(TapeReader tape) => (Character)(tape.Read(CharacterBits) + 1);

    private static District ReadDistrict(TapeReader tape) => (District)tape.Read(DistrictBits);
}
