using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using DistSim.Core.Games;
using DistSim.Core.Input;

namespace DistSim.Outside;

/// <summary>An assembly of plug-ins that has been loaded, with its SHA-256 hash.</summary>
internal sealed record PluginAssembly(string Hash, IReadOnlyList<Plugin> Plugins)
{
    private static readonly ConcurrentDictionary<string, PluginAssembly> Loaded = new();

    /// <summary>Loads the very bytes that it hashes, so a rebuild during a sweep changes nothing.</summary>
    public static PluginAssembly Load(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"there is no file {Spelling.Quote(path)}.");
        }

        var bytes = File.ReadAllBytes(path);
        return Loaded.GetOrAdd(CodeFolder.Hash(bytes), hash => new PluginAssembly(hash, Instantiate(path, bytes)));
    }

    private static List<Plugin> Instantiate(string path, byte[] bytes)
    {
        var name = Path.GetFileName(path);
        try
        {
            var plugins = new Context(Path.GetFullPath(path))
                .LoadFromStream(new MemoryStream(bytes))
                .GetExportedTypes()
                .Where(type => type.IsSubclassOf(typeof(Plugin)) && !type.IsAbstract)
                .OrderBy(type => type.FullName, StringComparer.Ordinal)
                .Select(type => (Plugin)Activator.CreateInstance(type)!)
                .ToList();
            return plugins.Count > 0
                ? plugins
                : throw new InputException($"{name} has no public class that derives from {typeof(Plugin).FullName}.");
        }
        catch (BadImageFormatException)
        {
            throw new InputException($"{name} is no .NET assembly. A plug-in is the .dll that 'dotnet build' makes.");
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException($"cannot load the plug-in {name}: {error.GetBaseException().Message.Trim()}");
        }
    }

    /// <summary>
    /// Finds a plug-in's own libraries beside it, and shares DistSim's, whose types must be the same.
    /// </summary>
    private sealed class Context(string path) : AssemblyLoadContext(Path.GetFileName(path))
    {
        private readonly AssemblyDependencyResolver _resolver = new(path);

        protected override Assembly? Load(AssemblyName name) =>
            name.Name is not ("DistSim.Core" or "DistSim.Solvers" or "DistSim.Games")
            && _resolver.ResolveAssemblyToPath(name) is { } found
                ? LoadFromAssemblyPath(found)
                : null;

        protected override nint LoadUnmanagedDll(string name) =>
            _resolver.ResolveUnmanagedDllToPath(name) is { } found ? LoadUnmanagedDllFromPath(found) : 0;
    }
}
