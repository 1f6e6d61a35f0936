using DistSim.Core.Games;

namespace DistSim.Core.Sweeps;

/// <summary>Players who meet, by seat, and how many rotations of the seats a repetition plays.</summary>
internal sealed record Pairing(IReadOnlyList<string> Players, int Rotations)
{
    /// <summary>Where seats differ, it plays each rotation that gives a new seating.</summary>
    public static Pairing For(IReadOnlyList<string> players, Game game)
    {
        var pairing = new Pairing(players, 1);
        while (game.SeatsDiffer && !pairing.Seating(pairing.Rotations).SequenceEqual(players))
        {
            pairing = pairing with { Rotations = pairing.Rotations + 1 };
        }

        return pairing;
    }

    /// <summary>Leaves out each pairing whose games an earlier one plays, in another of its rotations.</summary>
    public static List<Pairing> WithoutMirrors(IEnumerable<Pairing> pairings)
    {
        var kept = new HashSet<Pairing>();
        return [.. pairings.Where(pairing => !pairing.Mirrors().Any(kept.Contains) && kept.Add(pairing))];
    }

    public static SeatSet SeatsOf(IReadOnlyList<string> seating, Func<string, bool> isChosen)
    {
        var seats = SeatSet.None;
        for (var seat = 0; seat < seating.Count; seat++)
        {
            seats = isChosen(seating[seat]) ? seats.With(seat) : seats;
        }

        return seats;
    }

    public bool Equals(Pairing? other) => Rotations == other?.Rotations && Players.SequenceEqual(other.Players);

    public override int GetHashCode()
    {
        var hash = Rotations;
        for (var seat = 0; seat < Players.Count; seat++)
        {
            hash = HashCode.Combine(hash, Players[seat]);
        }

        return hash;
    }

    /// <summary>The pairings that play these same games: the n-th begins with this one's n-th rotation.</summary>
    public IEnumerable<Pairing> Mirrors() =>
        Enumerable.Range(0, Rotations).Select(rotation => this with { Players = Seating(rotation) });

    /// <summary>The players by seat, after each has moved <paramref name="rotation"/> seats towards seat 0.</summary>
    public IReadOnlyList<string> Seating(int rotation) =>
        rotation == 0 ? Players : [.. Players.Skip(rotation), .. Players.Take(rotation)];
}
