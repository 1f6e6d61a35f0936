namespace DistSim.Games.Dilemma;

/// <summary>
/// The last round as it was played, after any noise. Before the first round both moves read
/// <see cref="Move.Cooperate"/>. A strategy sees every round once, and remembers what it needs.
/// </summary>
/// <param name="Round">The round to be played, counted from 0.</param>
/// <param name="MyLast">This seat's last move, which noise may have made other than it chose.</param>
/// <param name="TheirLast">The opponent's last move.</param>
public readonly record struct DilemmaView(int Round, Move MyLast, Move TheirLast)
{
    public bool IsFirstRound => Round == 0;

    public bool TheyDefected => TheirLast == Move.Defect;
}
