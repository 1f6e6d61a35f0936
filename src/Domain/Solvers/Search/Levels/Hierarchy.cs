using DistSim.Solvers.Search.Files;

namespace DistSim.Solvers.Search.Levels;

/// <summary>A set of pure strategies, too large to list, by what can be drawn from it.</summary>
internal sealed record StrategySet(Func<Strategy> First, Func<Strategy> UniformMixture)
{
    public static StrategySet All { get; } = new(() => Strategy.First, () => Strategy.Uniform);

    public static StrategySet BestIn(Problem<int> problem) =>
        new(() => problem.BestPure().Strategy, problem.MixtureOfBest);
}

/// <summary>What both players do at one level, after aggregation.</summary>
internal sealed record Level(Behaviour Max, Behaviour Min)
{
    public Behaviour Of(Mover player) => player == Mover.Max ? Max : Min;
}

/// <summary>Definition 7 of Li, Zanuttini and Ventos (2023), applied to each type of each player.</summary>
/// <param name="Ground">Σ⁰: the strategies of level 0.</param>
/// <param name="Aggregate">⊕: makes one strategy of a level's set.</param>
/// <param name="Respond">BR: the best responses to the opponent's lower levels, the highest first.</param>
internal sealed record Hierarchy(
    Func<SeatView, Budget, StrategySet> Ground,
    Func<StrategySet, Strategy> Aggregate,
    Func<SeatView, IReadOnlyList<IOpponentModel<int>>, Budget, StrategySet> Respond)
{
    public const int MaxLevel = 100;

    /// <summary>Levels 0 to <paramref name="top"/>.</summary>
    public List<Level> Climb(TypedGame game, int top, Budget budget)
    {
        var levels = new List<Level>();
        while (levels.Count <= top)
        {
            levels.Add(new Level(Next(Mover.Max), Next(Mover.Min)));
        }

        return levels;

        Behaviour Next(Mover player)
        {
            var lower = levels.Select(level => level.Of(player.Rival())).Reverse().ToList();
            var sets = game.Views(player).Select(view =>
                lower.Count == 0 ? Ground(view, budget) : Respond(view, lower, budget));
            return new Behaviour(game, player, [.. sets.Select(Aggregate)]);
        }
    }
}
