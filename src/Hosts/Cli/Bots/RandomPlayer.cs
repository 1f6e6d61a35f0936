using DistSim.Core.Games;

namespace DistSim.Cli.Bots;

/// <summary>The opponent of a bot or a person for whom none is named.</summary>
internal static class RandomPlayer
{
    /// <summary>The name of a game's random strategy, or else of its first.</summary>
    public static string Of(GameKind game) =>
        game.Strategies.Select(strategy => strategy.Name)
            .FirstOrDefault(name => name.StartsWith("random", StringComparison.Ordinal))
        ?? game.Strategies[0].Name;
}
