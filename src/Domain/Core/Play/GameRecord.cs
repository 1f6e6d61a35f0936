using DistSim.Core.Games;

namespace DistSim.Core.Play;

/// <summary>All that is stored about one finished game.</summary>
/// <param name="Tape">Every chance outcome and move, in the order of play.</param>
/// <param name="Scores">By seat.</param>
/// <param name="Forfeits">Empty unless a forfeit ended the game.</param>
/// <param name="Notes">A <see cref="Notepad"/>'s bytes for each seat, or empty if no seat took any.</param>
internal sealed record GameRecord(byte[] Tape, double[] Scores, Forfeit[] Forfeits, byte[][] Notes)
{
    public SeatSet Forfeited => Forfeits.Seats();

    /// <summary>Whether two games went alike. Notes and the words of a forfeit's reason do not count.</summary>
    public bool WentAs(GameRecord other) =>
        Tape.AsSpan().SequenceEqual(other.Tape) && Scores.SequenceEqual(other.Scores)
        && Forfeits.Select(Unworded).SequenceEqual(other.Forfeits.Select(Unworded));

    private static Forfeit Unworded(Forfeit forfeit) => forfeit with { Reason = "" };
}

/// <summary>The numbers are part of the journal's format.</summary>
internal enum ForfeitKind
{
    Crash = 0,
    Timeout = 1,
    Illegal = 2,
}

internal static class ForfeitKinds
{
    public static string Name(this ForfeitKind kind) => kind.ToString().ToLowerInvariant();

    public static SeatSet Seats(this Forfeit[] forfeits) =>
        forfeits.Aggregate(SeatSet.None, (seats, forfeit) => seats.With(forfeit.Seat));
}

/// <summary>A seat's failure to make a legal move, after the game had taken <paramref name="Step"/> steps.</summary>
internal sealed record Forfeit(int Seat, ForfeitKind Kind, int Step, string Reason);
