namespace DistSim.Core.Sweeps;

/// <summary>
/// The games that one match plays and stores as one event: successive whole repetitions within one <i>sample</i>. A
/// sample is a band, or under a stop rule one pairing's part of a band. No result depends on where blocks are cut.
/// </summary>
/// <param name="Tournament">Counted from 0, in the grid's order.</param>
/// <param name="Generation">Counted from 0, over all the tournament's stages.</param>
/// <param name="FirstGame">The number of its first game in the sweep.</param>
/// <param name="Segments">One for each pairing.</param>
internal sealed record Block(int Tournament, int Generation, long FirstGame, IReadOnlyList<Segment> Segments)
{
    /// <summary>The first repetition of its band.</summary>
    public long BandStart { get; init; }

    public bool OpensSample { get; init; }

    public bool ClosesSample { get; init; }

    /// <summary>Whether a stop rule judges its pairing. It then has only one.</summary>
    public bool IsJudged { get; init; }

    public Pairing? Judged => IsJudged ? Segments[0].Pairing : null;

    public int Games => Segments.Sum(segment => segment.Games);

    public GameRange Range => new(FirstGame, Games);

    /// <summary>Whether two blocks hold the same games.</summary>
    public bool Matches(Block other) =>
        this == other with { Segments = Segments } && Segments.SequenceEqual(other.Segments);
}

/// <summary>Successive repetitions of one pairing. Its games are ordered by repetition, then by rotation.</summary>
internal sealed record Segment(Pairing Pairing, long FirstRepetition, int Repetitions)
{
    public int Games => Repetitions * Pairing.Rotations;
}

/// <summary>A run of games, by their numbers in the sweep.</summary>
internal readonly record struct GameRange(long First, long Count)
{
    public long End => First + Count;

    public static GameRange Between(long first, long end) => new(first, end - first);
}
