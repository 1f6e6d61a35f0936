using System.CommandLine;
using DistSim.Core.Games;
using DistSim.Games;
using DistSim.Outside;

namespace DistSim.Cli.Terminal;

/// <summary>How a command line vouches for the plug-ins that a journal's sweeps need.</summary>
internal static class PluginOption
{
    private const string Variable = "DISTSIM_PLUGINS";

    public static Option<string[]> Plugin { get; } = new("--plugin")
    {
        Description = $"A plug-in that sweeps may use. It can be repeated. By default those in ${Variable}.",
        HelpName = "FILE",
    };

    public static string[] Paths(ParseResult parsed) => parsed.GetValue(Plugin) is [_, ..] given
        ? given
        : (Environment.GetEnvironmentVariable(Variable) ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The built-in games, and the plug-ins that a sweep may add to them.</summary>
    public static Catalog Catalog(ParseResult parsed)
    {
        var assemblies = Paths(parsed).Select(PluginAssembly.Load).Distinct();
        return BuiltIn.Catalog with { Plugins = assemblies.ToDictionary(found => found.Hash, found => found.Plugins) };
    }

    /// <summary>The built-in games, with all that the plug-ins add.</summary>
    public static Catalog Extended(ParseResult parsed) => Catalog(parsed).Plugins.Values
        .SelectMany(plugins => plugins)
        .Aggregate(BuiltIn.Catalog, (catalog, plugin) => catalog.With(plugin));
}
