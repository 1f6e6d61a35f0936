using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Learning;

namespace DistSim.Core.Sweeps;

/// <summary>The versions of the code that decides play. A sweep is only ever played by one set of them.</summary>
internal static class Revisions
{
    /// <summary>Rises when seeds, the order of games or tapes change.</summary>
    public static readonly KeyValuePair<string, int> Engine = new("the engine", 1);

    public static IReadOnlyDictionary<string, int> Of(Catalog catalog) => catalog.BuiltInGames
        .SelectMany(game => Of(game, game.Strategies, game.Learners))
        .Append(Engine)
        .ToDictionary();

    /// <summary>The revision of a built-in game that a sweep began with.</summary>
    public static int? OfGame(SweepOutline sweep, string kind) =>
        sweep.Revisions.TryGetValue($"game {kind}", out var revision) ? revision : null;

    public static void AddUsed(IDictionary<string, int> revisions, GameKind game, TournamentPlan tournament)
    {
        var strategies = tournament.Players.Values.Select(player => player.Strategy);
        var learners = tournament.Learners.Select(learner => learner.Kind);
        foreach (var (name, revision) in Of(game, strategies, learners).Append(Engine))
        {
            revisions[name] = revision;
        }
    }

    /// <summary>Refuses a sweep that began under other code, so that no result mixes two versions.</summary>
    public static void RequireUnchanged(SweepOutline sweep, Catalog catalog)
    {
        if (Changes(sweep.Revisions, catalog) is [_, ..] changes)
        {
            throw new InputException(
                $"{sweep.Id} cannot be resumed, because {string.Join(", and ", changes)}. Its results stay " +
                "readable. To play it afresh, give it another name or use another journal.");
        }
    }

    /// <summary>Says, for each part that a sweep began with and that this program lacks, how it differs.</summary>
    public static List<string> Changes(IReadOnlyDictionary<string, int> began, Catalog catalog)
    {
        var current = Of(catalog);
        return
        [
            .. from part in began
               let now = current.GetValueOrDefault(part.Key)
               where now != part.Value
               select $"{part.Key} was revision {part.Value} and is now {(now == 0 ? "missing" : $"revision {now}")}",
        ];
    }

    private static IEnumerable<KeyValuePair<string, int>> Of(
        GameKind game, IEnumerable<StrategyKind> strategies, IEnumerable<LearnerKind> learners) =>
    [
        new($"game {game.Name}", game.Revision),
        .. strategies.Select(kind => KeyValuePair.Create($"strategy {kind.Name} of {game.Name}", kind.Revision)),
        .. learners.Select(kind => KeyValuePair.Create($"learner {kind.Name} of {game.Name}", kind.Revision)),
    ];
}
