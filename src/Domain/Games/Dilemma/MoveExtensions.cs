namespace DistSim.Games.Dilemma;

public static class MoveExtensions
{
    public static Move Opposite(this Move move) => (Move)((int)move ^ 1);
}
