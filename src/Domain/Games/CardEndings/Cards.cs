using System.Numerics;

namespace DistSim.Games.CardEndings;

/// <summary>In the order of play. North and South are declarer's side, which is MAX.</summary>
internal enum Compass : byte
{
    South,
    West,
    North,
    East,
}

/// <summary>A card is a number, 16 to a suit, and a set of cards has those bits set.</summary>
internal static class Cards
{
    public const int NoSuit = -1;

    private const string SuitLetters = "CDHS";
    private const string RankLetters = "23456789TJQKA";
    private const int SuitBits = 16;

    public static string[] SuitNames { get; } = ["clubs", "diamonds", "hearts", "spades"];

    public static int SuitOf(int card) => card / SuitBits;

    public static int RankOf(int card) => card % SuitBits;

    public static ulong Only(int card) => 1UL << card;

    public static ulong InSuit(int suit) => suit == NoSuit ? 0 : 0xFFFFUL << (suit * SuitBits);

    public static int Count(ulong cards) => BitOperations.PopCount(cards);

    public static int Lowest(ulong cards) => BitOperations.TrailingZeroCount(cards);

    public static int At(ulong cards, int index)
    {
        for (; index > 0; index--)
        {
            cards &= cards - 1;
        }

        return Lowest(cards);
    }

    public static IEnumerable<int> Each(ulong cards) => Enumerable.Range(0, Count(cards)).Select(at => At(cards, at));

    /// <summary>The cards of a hand that may be played to a trick.</summary>
    public static ulong Playable(ulong hand, int suitLed) =>
        (hand & InSuit(suitLed)) is not 0 and var same ? same : hand;

    public static string Name(int card) => $"{SuitLetters[SuitOf(card)]}{RankLetters[RankOf(card)]}";

    /// <summary>Reads a suit's letter and one or more ranks, such as SA or HKT9. Null if it is not that.</summary>
    public static int[]? Parse(string word)
    {
        var letters = word.ToUpperInvariant().Replace("10", "T");
        var suit = SuitLetters.IndexOf(letters[0]);
        int[] ranks = [.. letters.Skip(1).Select(letter => RankLetters.IndexOf(letter))];
        return suit < 0 || ranks.Length == 0 || ranks.Contains(-1)
            ? null
            : Array.ConvertAll(ranks, rank => (suit * SuitBits) + rank);
    }

    public static Compass Later(this Compass seat, int turns) => (Compass)(((int)seat + turns) % 4);

    public static bool IsDeclarers(this Compass seat) => seat is Compass.South or Compass.North;
}
