using DistSim.Games.Trees;

namespace DistSim.Games.OneShot;

/// <summary>
/// The three games of Rakowski (2011), section 3.1.3. Each row of payoffs is a move of the first seat.
/// </summary>
internal static class ThesisGames
{
    /// <summary>The thesis lists sentences, which are losses.</summary>
    public static TreeGame PrisonersDilemma() => SecretMoves.Create(
        "Prisoner's dilemma",
        ["confess", "keep silent"],
        [[(-4, -4), (-1, -5)], [(-5, -1), (-2, -2)]]);

    public static TreeGame BattleOfTheSexes() => SecretMoves.Create(
        "Battle of the Sexes",
        ["A", "B"],
        [[(6, 5), (2, 2)], [(1, 1), (5, 6)]]);

    /// <summary>The first seat wins the number of fingers shown if it is even, and loses it if it is odd.</summary>
    public static TreeGame Morra() => SecretMoves.Create(
        "Two-finger Morra",
        ["one", "two"],
        [[(2, -2), (-3, 3)], [(-3, 3), (4, -4)]]);
}
