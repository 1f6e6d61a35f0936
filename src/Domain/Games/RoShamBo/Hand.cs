namespace DistSim.Games.RoShamBo;

/// <summary>A move in RoShamBo. Each beats the one before it. The numbers are part of the journal's format.</summary>
public enum Hand : byte
{
    Rock = 0,
    Paper = 1,
    Scissors = 2,
}
