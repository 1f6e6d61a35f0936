using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;

namespace DistSim.Journal.Events;

/// <summary>Converts a sweep's definition to and from its events.</summary>
internal static class SweepCodec
{
    public static SweepDefined ToEvent(this SweepOutline outline) => new()
    {
        Name = outline.Name,
        Key = outline.Key,
        Axes = { outline.Axes.Select(axis => new AxisData { Path = axis.Path, JsonValues = { axis.Values } }) },
        FirstGames = { outline.FirstGames },
        Format = Database.Format,
        MostPairings = outline.MostPairings,
        StopsEarly = outline.StopsEarly,
        KeepsNotes = outline.KeepsNotes,
        HasBots = outline.HasBots,
        HasPlugins = outline.HasPlugins,
        Revisions = { outline.Revisions.ToDictionary() },
    };

    public static SweepOutline ToOutline(this SweepDefined defined) => new()
    {
        Name = defined.Name,
        Key = defined.Key,
        Axes = [.. defined.Axes.Select(axis => new GridAxis(axis.Path, axis.JsonValues))],
        FirstGames = [.. defined.FirstGames],
        IsFormatOne = defined.Format == 0,
        MostPairings = defined.MostPairings,
        StopsEarly = defined.StopsEarly,
        KeepsNotes = defined.KeepsNotes,
        HasBots = defined.HasBots,
        HasPlugins = defined.HasPlugins,
        Revisions = defined.Revisions,
    };

    public static SweepFilesStored ToEvent(this SweepPlan plan)
    {
        var source = plan.Source;
        var stored = new SweepFilesStored
        {
            Path = Path.GetFileName(source.File.Path),
            Text = source.File.Text,
            Files = { source.Files.Loaded.ToDictionary(file => file.Path, file => file.Text) },
        };
        if (source.Seed is { } seed)
        {
            stored.Seed = seed;
        }

        if (plan.HasCode)
        {
            stored.CodeFolder = source.Code!.Folder;
            stored.CodeHashes.Add(source.Code.Found.ToDictionary(file => file.Path, file => file.Hash));
        }

        return stored;
    }

    public static SweepSource ToSource(this SweepFilesStored stored) =>
        new(new TextFile(stored.Path, stored.Text), FileSet.Of(stored.Files), stored.HasSeed ? stored.Seed : null)
        {
            Code = new CodeSet(stored.CodeFolder, stored.CodeHashes.GetValueOrDefault),
        };
}
