using DistSim.Core.Input;

namespace DistSim.Core.Games;

/// <summary>The games that a program knows, with their strategies and learners.</summary>
internal sealed record Catalog(IReadOnlyList<GameKind> Games)
{
    /// <summary>
    /// The plug-ins that a sweep may add, by the SHA-256 hash of their assembly. Only the user's word puts one here,
    /// so reading a journal never loads code.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<Plugin>> Plugins { get; init; } =
        new Dictionary<string, IReadOnlyList<Plugin>>();

    /// <summary>The games, strategies and learners that no plug-in has added or replaced.</summary>
    public IReadOnlyList<GameKind> BuiltInGames { get; private init; } = Games;

    /// <summary>
    /// Adds what a plug-in brings. That takes the place of anything built in of the same name, so that no name in a
    /// later release breaks a plug-in.
    /// </summary>
    /// <exception cref="InputException">A name is used twice by plug-ins.</exception>
    public Catalog With(Plugin plugin)
    {
        var (games, builtIn) = Join(Games, BuiltInGames, plugin.Games, game => game.Name, "game");
        var builtInGames = new List<GameKind>();
        foreach (var (index, game) in games.ToArray().Index())
        {
            var own = builtIn.Find(kind => kind.Name == game.Name);
            var strategies = Join(
                game.Strategies, own?.Strategies ?? [], plugin.StrategiesFor(game.Name), kind => kind.Name, "strategy");
            var learners = Join(
                game.Learners, own?.Learners ?? [], plugin.LearnersFor(game.Name), kind => kind.Name, "learner");
            games[index] = game with { Strategies = strategies.All, Learners = learners.All };
            if (own is not null)
            {
                builtInGames.Add(own with { Strategies = strategies.BuiltIn, Learners = learners.BuiltIn });
            }
        }

        return this with { Games = games, BuiltInGames = builtInGames };
    }

    private static (List<T> All, List<T> BuiltIn) Join<T>(
        IEnumerable<T> known, IReadOnlyList<T> builtIn, IEnumerable<T> additions, Func<T, string> name, string noun)
    {
        var names = StringComparer.OrdinalIgnoreCase;
        List<T> added = [.. additions];
        var replaced = builtIn.Select(name).Intersect(added.Select(name), names).ToHashSet(names);
        List<T> all = [.. known.Where(IsKept), .. added];
        return all.CountBy(name, names).FirstOrDefault(uses => uses.Value > 1).Key is { } taken
            ? throw new InputException($"a plug-in adds the {noun} {Spelling.Quote(taken)}, but that name is in use.")
            : (all, [.. builtIn.Where(IsKept)]);

        bool IsKept(T kind) => !replaced.Contains(name(kind));
    }
}
