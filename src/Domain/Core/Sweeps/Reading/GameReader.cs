using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>
/// Reads <c>game</c> settings. Tournaments with equal settings share one game, and all that it has solved.
/// </summary>
internal sealed class GameReader(FileSet files)
{
    private readonly BoundedCache<string, Game> _games = new(capacity: 256);

    public (Game Game, JsonObject Normalised) Read(MappingNode settings, GameKind kind)
    {
        var arguments = Arguments.Read(settings, kind.Parameters, files, "kind");
        var normalised = arguments.Normalised();
        normalised["kind"] = kind.Name;
        return (_games.Get(normalised.ToJsonString(), () => kind.Create(arguments)), normalised);
    }
}
