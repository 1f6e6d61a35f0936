namespace DistSim.Games.Dilemma;

/// <summary>What a seat earns in one round. They need not be in the order that makes a true dilemma.</summary>
/// <param name="Reward">Both cooperate.</param>
/// <param name="Sucker">It cooperates, and the opponent defects.</param>
/// <param name="Temptation">It defects, and the opponent cooperates.</param>
/// <param name="Punishment">Both defect.</param>
public readonly record struct DilemmaPayoffs(double Reward, double Sucker, double Temptation, double Punishment);
