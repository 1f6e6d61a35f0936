using System.Runtime.CompilerServices;
using DistSim.Core.Games;

namespace DistSim.Games.Repeated;

/// <summary>Counts the rounds and keeps the scores of a game in which all seats move at once.</summary>
internal abstract class RepeatedState(PayoffTable table, int rounds, ICollection<Happening>? story)
{
    private readonly SeatSet _seats = SeatSet.All(table.Seats);
    private readonly Int128[] _totals = new Int128[table.Seats];

    public SeatSet Waiting => Round < rounds ? _seats : SeatSet.None;

    protected PayoffTable Table { get; } = table;

    /// <summary>The number of rounds played so far.</summary>
    protected int Round { get; private set; }

    public void Score(SeatSet forfeited, Span<double> scores)
    {
        for (var seat = 0; seat < _totals.Length; seat++)
        {
            var unplayed = forfeited.IsEmpty ? 0 : (rounds - Round) * Table.UnitsAfterForfeit(forfeited, seat);
            scores[seat] = Table.FromUnits(_totals[seat] + unplayed);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void EndRound(int outcome)
    {
        var totals = _totals;
        var payoffs = Table.Units(outcome);
        for (var seat = 0; seat < totals.Length; seat++)
        {
            totals[seat] += payoffs[seat];
        }

        story?.Add(Tell(outcome));
        Round++;
    }

    private RoundPlayed Tell(int outcome)
    {
        var moves = new string[Table.Seats];
        for (var seat = 0; seat < moves.Length; seat++)
        {
            moves[seat] = Table.MoveNames(seat)[Table.MoveIn(outcome, seat)];
        }

        return new RoundPlayed(Round, moves, Array.ConvertAll(_totals, Table.FromUnits));
    }
}
