namespace DistSim.Games.RoShamBo;

/// <summary>
/// The last round. Before the first round both hands read <see cref="Hand.Rock"/>. A strategy sees every round once,
/// and remembers what it needs.
/// </summary>
/// <param name="Round">The round to be played, counted from 0.</param>
/// <param name="MyLast">This seat's last hand.</param>
/// <param name="TheirLast">The opponent's last hand.</param>
public readonly record struct RoShamBoView(int Round, Hand MyLast, Hand TheirLast)
{
    public bool IsFirstRound => Round == 0;
}
