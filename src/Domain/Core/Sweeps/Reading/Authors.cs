using DistSim.Core.Games;
using DistSim.Core.Parameters;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>
/// Tells a plug-in's kinds from the program's own. Each answer is null for the program's own, whose revision says which
/// code it is, and otherwise the hashes of the sweep's plug-ins.
/// </summary>
internal sealed class Authors(Catalog builtIn, IEnumerable<CodeFile> plugins)
{
    private readonly string _hashes = string.Join(' ', plugins.Select(plugin => plugin.Hash));

    public string? PluginsOf(GameKind kind) =>
        _hashes is "" || builtIn.Games.Any(own => own.Create == kind.Create) ? null : _hashes;

    public string? PluginsOf(StrategyKind kind) =>
        _hashes is "" || builtIn.Games.Any(own => own.Strategies.Contains(kind)) ? null : _hashes;
}
