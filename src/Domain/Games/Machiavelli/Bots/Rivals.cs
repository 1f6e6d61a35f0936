namespace DistSim.Games.Machiavelli.Bots;

/// <summary>
/// The other seats that stand out, from one seat's side of the table. A tie goes to the nearest on its left.
/// </summary>
internal static class Rivals
{
    /// <summary>
    /// Points, with credit for each district, since the first to eight earns a bonus and ends the game.
    /// </summary>
    public static int Standing(Estate estate) => estate.Points + estate.City.Count;

    public static int Leader(this MachiavelliView view) => view.RivalWithMost(Standing);

    public static int Richest(this MachiavelliView view) => view.RivalWithMost(estate => estate.Gold);

    public static int FullestHand(this MachiavelliView view) => view.RivalWithMost(estate => estate.HandSize);

    private static int RivalWithMost(this MachiavelliView view, Func<Estate, int> measure)
    {
        var (best, most) = (0, int.MinValue);
        for (var distance = 1; distance < view.Rules.Seats; distance++)
        {
            var seat = (view.Seat + distance) % view.Rules.Seats;
            var amount = measure(view.Estates[seat]);
            (best, most) = amount > most ? (seat, amount) : (best, most);
        }

        return best;
    }
}
