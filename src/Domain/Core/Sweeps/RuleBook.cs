using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps.Reading;

namespace DistSim.Core.Sweeps;

/// <summary>Finds the rules that a stored sweep's games were played under. It touches no strategy.</summary>
internal sealed class RuleBook(SweepSource source, Catalog catalog)
{
    private readonly BoundedCache<RulesRecord, Game> _games = new(capacity: 256);

    /// <exception cref="InputException">This program lacks the game, or its plug-in was not given.</exception>
    public Game Find(RulesRecord rules) => _games.Get(rules, () =>
    {
        var kind = KindOf(rules);
        var settings = YamlReader.Read(rules.Settings, "the stored plan").AsMapping("the game");
        return kind.Create(Arguments.Read(settings, $"the game '{kind.Name}'", kind.Parameters, source.Files));
    });

    /// <summary>Whether the very revision that was played is at hand, and not only a later one.</summary>
    public bool HasRevision(RulesRecord rules) => KindOf(rules).Revision == rules.Revision;

    private static GameKind? AtRevision(GameKind kind, RulesRecord rules) =>
        kind.Earlier.Prepend(kind).FirstOrDefault(version => version.Revision == rules.Revision);

    private GameKind KindOf(RulesRecord rules)
    {
        var kind = (rules.IsFromPlugin ? PluginGames(rules) : catalog.Games).FirstOrDefault(g => g.Name == rules.Kind)
            ?? throw new InputException($"this release has no game {Spelling.Quote(rules.Kind)}.");
        return AtRevision(kind, rules) ?? kind;
    }

    /// <summary>Where the sweep's own plug-ins were not given, another build that has these rules will do.</summary>
    private IEnumerable<GameKind> PluginGames(RulesRecord rules)
    {
        try
        {
            return new SweepReader(source, catalog).Catalog.Games;
        }
        catch (InputException) when (OtherBuilds().Any())
        {
            return OtherBuilds();
        }

        IEnumerable<GameKind> OtherBuilds() => catalog.Plugins.Values
            .SelectMany(plugins => plugins.SelectMany(plugin => plugin.Games))
            .Where(game => game.Name == rules.Kind && AtRevision(game, rules) is not null);
    }
}
