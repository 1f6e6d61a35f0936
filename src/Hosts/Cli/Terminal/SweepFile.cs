using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;
using DistSim.Outside;

namespace DistSim.Cli.Terminal;

/// <summary>Reads a sweep that the user has named, and so vouched for with its bots and plug-ins.</summary>
internal static class SweepFile
{
    public static SweepPlan Read(string path, long? seed, Catalog catalog, CancellationToken interrupted)
    {
        var text = Shell.UnlessInterrupted(() => UserFile.Read(path), interrupted);
        return Read(new TextFile(path, text), seed, catalog, interrupted);
    }

    public static SweepPlan Read(TextFile file, long? seed, Catalog catalog, CancellationToken interrupted)
    {
        var source = Source(file) with { Seed = seed };
        var plan = Shell.UnlessInterrupted(() => SweepPlan.Read(source, catalog), interrupted);
        BotLauncher.Check(plan);
        return plan;
    }

    /// <summary>Other files are looked for beside this one's path.</summary>
    public static SweepSource Source(TextFile file)
    {
        var folder = Path.GetDirectoryName(file.Path) ?? "";
        var files = new FileSet(relative => UserFile.Read(Path.Combine(folder, relative)));
        return new SweepSource(file, files) { Code = CodeFolder.Open(folder) };
    }
}
