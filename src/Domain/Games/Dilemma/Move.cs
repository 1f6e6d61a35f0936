namespace DistSim.Games.Dilemma;

/// <summary>A move in the prisoner's dilemma. The numbers are part of the journal's format.</summary>
public enum Move : byte
{
    Cooperate = 0,
    Defect = 1,
}
