using DistSim.Core.Bots;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Sweeps.Reading;

namespace DistSim.Core.Sweeps;

/// <summary>
/// A checked sweep. It builds a tournament's plan on demand, so that a large grid takes little memory.
/// </summary>
internal sealed class SweepPlan
{
    private readonly SweepReader _reader;
    private readonly WeakReference<TournamentPlan>?[] _tournaments;

    private SweepPlan(SweepSource source, SweepReader reader, SweepOutline outline)
    {
        Source = source;
        Outline = outline;
        _reader = reader;
        _tournaments = new WeakReference<TournamentPlan>[outline.Tournaments];
    }

    public SweepSource Source { get; }

    public SweepOutline Outline { get; }

    /// <summary>Whether it has bots or plug-ins.</summary>
    public bool HasCode => Outline.HasBots || _reader.Plugins.Count > 0;

    /// <summary>The time that its plug-ins have for one move. Null if it has none.</summary>
    public TimeSpan? PluginTimeout => _reader.Plugins.Count > 0 ? _reader.PluginTimeout : null;

    /// <summary>One bot of each program, if the sweep has just been checked. A reopened one lists none.</summary>
    public IReadOnlyList<Bot> Bots { get; private init; } = [];

    /// <summary>A guess at its blocks, if the sweep has just been checked.</summary>
    public long Blocks { get; private init; }

    /// <summary>Checks every point of a sweep file's grid.</summary>
    /// <exception cref="InputException">The first thing that is wrong.</exception>
    public static SweepPlan Read(SweepSource source, Catalog catalog)
    {
        var reader = new SweepReader(source, catalog);
        var survey = new SweepSurvey(reader, source);
        return new SweepPlan(source, reader, survey.Outline) { Bots = survey.Bots, Blocks = survey.Blocks };
    }

    /// <summary>Opens a sweep that was checked before it was stored. It prepares no strategy.</summary>
    public static SweepPlan Reopen(SweepSource source, SweepOutline outline, Catalog catalog) =>
        new(source, new SweepReader(source, catalog) { KeepsMirrors = outline.IsFormatOne }, outline);

    /// <summary>A catalog that also trusts the plug-ins which this sweep's user has vouched for.</summary>
    public Catalog Vouching(Catalog catalog) => Source.Code?.LoadPlugin is not { } load ? catalog : catalog with
    {
        Plugins = _reader.Plugins
            .Select(assembly => KeyValuePair.Create(assembly.Hash, load(assembly.Path)))
            .UnionBy(catalog.Plugins, plugin => plugin.Key)
            .ToDictionary(),
    };

    public TournamentPlan Tournament(int index)
    {
        if (_tournaments[index] is { } cached && cached.TryGetTarget(out var plan))
        {
            return plan;
        }

        plan = _reader.Read(index).Plan with { FirstGame = Outline.FirstGames[index] };
        _tournaments[index] = new WeakReference<TournamentPlan>(plan);
        return plan;
    }
}
