namespace DistSim.Games.Dilemma.Strategies;

/// <summary>A run of defections and then two calming rounds, during all of which nothing provokes another.</summary>
internal readonly record struct Punishment(int CalmsInRound, int EndsInRound)
{
    private const int CalmingRounds = 2;

    public static Punishment Starting(int round, int length) => new(round + length, round + length + CalmingRounds);

    public bool IsOverBy(int round) => round >= EndsInRound;

    public Move MoveIn(int round) => round < CalmsInRound ? Move.Defect : Move.Cooperate;
}
