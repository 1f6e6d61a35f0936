using DistSim.Solvers.Search;
using DistSim.Solvers.Search.Files;
using DistSim.Solvers.Search.Levels;

namespace DistSim.Cli.Searching;

/// <summary>All that <c>distsim search</c> prints.</summary>
internal sealed record SearchReport(Belief Belief, bool IsMixed, string[] Models, Finding Finding, Budget Work)
{
    public List<Regime<Finding>>? Regimes { get; init; }

    public List<LevelReport>? Levels { get; init; }
}

/// <param name="Max">MAX's strategy at this level.</param>
/// <param name="Min">MIN's.</param>
/// <param name="Payoffs">What MAX gets at this level against each level of MIN.</param>
internal sealed record LevelReport(List<Choice> Max, List<Choice> Min, Rational[] Payoffs)
{
    public static LevelReport Of(TypedGame game, Level level, List<Level> all, Budget budget)
    {
        return new(
            Choices(Mover.Max),
            Choices(Mover.Min),
            [.. all.Select(other => game.Payoff(level.Max, other.Min, budget))]);

        List<Choice> Choices(Mover player) =>
            [.. game.Views(player).SelectMany(view => level.Of(player).ByType[view.Type].ChoicesIn(view))];
    }
}
