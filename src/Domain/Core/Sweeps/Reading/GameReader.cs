using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Reuse;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>
/// Reads <c>game</c> settings. Tournaments with equal settings share one game, and all that it has solved.
/// </summary>
internal sealed class GameReader(FileSet files, Authors authors)
{
    private readonly BoundedCache<string, ReadGame> _games = new(capacity: 256);

    public (ReadGame Game, JsonObject Normalised) Read(MappingNode settings, GameKind kind)
    {
        var arguments = Arguments.Read(settings, $"the game '{kind.Name}'", kind.Parameters, files, "kind");
        var normalised = arguments.Normalised();
        normalised["kind"] = kind.Name;
        return (_games.Get(normalised.ToJsonString(), () => Create(kind, arguments, settings)), normalised);
    }

    private ReadGame Create(GameKind kind, Arguments arguments, MappingNode given)
    {
        var settings = arguments.WithDefaults(kind.Parameters);
        settings.Insert(0, "kind", kind.Name);
        var plugins = authors.PluginsOf(kind);
        var record = new RulesRecord(kind.Name, kind.Revision, given.Without("kind").ToYaml(), plugins is not null)
        {
            Meaning = Fingerprint.OfRules(kind, plugins, arguments),
        };
        return new ReadGame(kind.Create(arguments), JsonSerializer.SerializeToElement(settings), record);
    }
}

/// <summary>A game, with its <c>kind</c> and every setting as JSON.</summary>
internal sealed record ReadGame(Game Rules, JsonElement Settings, RulesRecord Record);
