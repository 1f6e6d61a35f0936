using DistSim.Core.Games;
using DistSim.Games.Matrix;
using DistSim.Games.RoShamBo;

namespace DistSim.Games.Nids;

/// <summary>What a NID needs to know of a game in which all seats move at once, round after round.</summary>
/// <param name="MoveNames">By seat.</param>
/// <param name="Rounds">In a game.</param>
/// <param name="TellsSeat">
/// Whether a player knows its seat. If not, there are two, and it takes itself for the first.
/// </param>
internal sealed record RepeatedGame(string[][] MoveNames, int Rounds, bool TellsSeat)
{
    public static RepeatedGame Of(Game game) => game switch
    {
        RoShamBoGame hands => new([RoShamBoGame.MoveNames, RoShamBoGame.MoveNames], hands.Rounds, TellsSeat: false),
        MatrixGame matrix => new(
            [.. Enumerable.Range(0, matrix.Seats).Select(seat => matrix.MoveNames(seat).ToArray())],
            matrix.Rounds,
            TellsSeat: true),
        _ => throw new ArgumentException("A NID plays only RoShamBo and matrix games.", nameof(game)),
    };

    /// <summary>Names all whom a seat faces, in the order of their seats.</summary>
    public static string Opponents(IReadOnlyList<string> players, int seat) =>
        string.Join(" + ", players.Where((_, other) => other != seat));

    public int SeatTaken(int seat) => TellsSeat ? seat : 0;

    /// <summary>A round's moves by seat, as the player in one seat takes the seats to be.</summary>
    public IEnumerable<int> Moves(RoundPlayed round, int seat) =>
        (seat == SeatTaken(seat) ? round.Moves : round.Moves.Reverse())
            .Select((name, mover) => MoveNames[mover].IndexOf(name));
}
