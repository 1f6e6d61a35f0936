using DistSim.Games.Repeated;

namespace DistSim.Games.Matrix;

/// <summary>Tells whether players can change seats in any way without changing their moves or payoffs.</summary>
internal static class Symmetry
{
    // Swaps with the first seat generate every permutation, so they are all that needs checking.
    public static bool Holds(PayoffTable table) =>
        Enumerable.Range(1, table.Seats - 1).All(seat => CanSwapWithFirst(table, seat));

    private static bool CanSwapWithFirst(PayoffTable table, int other)
    {
        if (!table.MoveNames(0).SequenceEqual(table.MoveNames(other)))
        {
            return false;
        }

        var seatsAfterSwap = Enumerable.Range(0, table.Seats).ToArray();
        (seatsAfterSwap[0], seatsAfterSwap[other]) = (other, 0);
        for (var outcome = 0; outcome < table.Outcomes; outcome++)
        {
            var swapped = table.WithMove(outcome, 0, table.MoveIn(outcome, other));
            swapped = table.WithMove(swapped, other, table.MoveIn(outcome, 0));
            for (var seat = 0; seat < table.Seats; seat++)
            {
                if (table.Payoff(outcome, seat) != table.Payoff(swapped, seatsAfterSwap[seat]))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
