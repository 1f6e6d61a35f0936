using System.Collections.Immutable;
using System.Numerics.Tensors;
using DistSim.Games.Machiavelli.Cards;
using DistSim.Games.Machiavelli.Play;

namespace DistSim.Games.Machiavelli.Inference;

/// <summary>What the whole table knows when a draft begins.</summary>
/// <param name="Crown">The seat that picks first.</param>
/// <param name="FaceUp">The characters that nobody can have.</param>
/// <param name="Estates">By seat.</param>
/// <param name="History">The picks of the earlier rounds.</param>
internal sealed record DraftScene(int Crown, CharacterSet FaceUp, ImmutableArray<Estate> Estates, PickHistory History)
{
    public int Round => History.Rounds + 1;

    public int Seats => Estates.Length;

    public DraftOrder Order => DraftOrder.For(Seats);
}

/// <summary>How often each seat has held each character in one game. It is immutable.</summary>
internal sealed class PickHistory(int rounds, Calls lastRound, int[] counts)
{
    public static PickHistory Empty { get; } = new(0, default, new int[Rules.MostSeats * Characters.Count]);

    public int Rounds => rounds;

    public Calls LastRound => lastRound;

    public int TimesHeld(Character character, int seat) => counts[Place(character, seat)];

    public int TimesHeld(Character character) =>
        TensorPrimitives.Sum(counts.AsSpan(Place(character, 0), Rules.MostSeats));

    public PickHistory After(Calls round)
    {
        var later = (int[])counts.Clone();
        foreach (var character in CharacterSet.All)
        {
            if (round.HolderOf(character) is var seat and not Calls.Nobody)
            {
                later[Place(character, seat)]++;
            }
        }

        return new PickHistory(rounds + 1, round, later);
    }

    private static int Place(Character character, int seat) => (character.Index() * Rules.MostSeats) + seat;
}
