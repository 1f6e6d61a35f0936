using System.Collections.Concurrent;
using DistSim.Actors.Protocol;
using DistSim.Core;
using DistSim.Core.Games;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Actors.Sweeps;

/// <summary>
/// A node's copies of plans, models and blocks. Messages only name them; they travel through the journal. All are kept
/// under their sweep's origin, so nothing of a deleted sweep reaches one that is stored in its place.
/// </summary>
internal sealed class SweepLibrary(SweepStore sweeps, Catalog catalog, IReadOnlyDictionary<string, SweepPlan> own)
{
    private readonly BoundedCache<long, SweepPlan> _plans = new(capacity: 64);
    private readonly BoundedCache<(long Origin, long Run, Fingerprint Setting), Donors> _donors = new(capacity: 256);

    /// <summary>Those that this node's own tournaments are playing. The others are only kept for a while.</summary>
    private readonly ConcurrentDictionary<(long Origin, int Tournament), LiveGeneration> _held = new();

    private readonly BoundedCache<(long Origin, int Tournament, int Index), LiveGeneration> _recent = new(capacity: 64);

    public SweepStore Sweeps => sweeps;

    public BlockCache Blocks { get; } = new(sweeps);

    public SweepPlan Plan(TournamentKey key) =>
        own.GetValueOrDefault(key.Sweep) ?? _plans.Get(key.Origin, () => Open(key.Sweep));

    public TournamentPlan Tournament(TournamentKey key) => Plan(key).Tournament(key.Tournament);

    /// <summary>A generation whose plan has been stored.</summary>
    public LiveGeneration Generation(TournamentKey key, int index) =>
        _held.GetValueOrDefault((key.Origin, key.Tournament)) is { } held && held.Plan.Index == index
            ? held
            : _recent.Get((key.Origin, key.Tournament, index), () => Read(key, index));

    /// <summary>Keeps a tournament's generation at hand, in place of its last one. Null keeps none.</summary>
    public void Hold(TournamentKey key, LiveGeneration? generation)
    {
        if (generation is null)
        {
            _held.TryRemove((key.Origin, key.Tournament), out _);
        }
        else
        {
            _held[(key.Origin, key.Tournament)] = generation;
        }
    }

    /// <summary>The other sweeps' generations with a setting, as a run first found them.</summary>
    /// <param name="run">If it reuses nothing, only the sweep's own games that were set aside are found.</param>
    /// <param name="setting">The generation's.</param>
    public Donors Donors(RunTournament run, Fingerprint setting) => _donors.Get(
        (run.Key.Origin, run.Key.Run, setting),
        () => new Donors(new DonorSearch(sweeps, run.Key.Sweep).With(setting).Where(each => run.Reuses || each.IsOwn)));

    /// <summary>A block's summary that was too large to send.</summary>
    public BlockPlayed Summary(BlockKey key) =>
        sweeps.Blocks(key.Of.Sweep, new GameRange(key.FirstGame, 1)).First().Event;

    /// <summary>A learner's answer, with the metrics that were too large to send.</summary>
    public LearningDone WithMetrics(LearningDone done)
    {
        var stream = Streams.Learner(done.Key.Of.Sweep, done.Key.Of.Tournament, done.Key.Learner);
        var newest = sweeps.Events.Last(StreamRange.Only(stream), nameof(ModelPublished))!;
        return new LearningDone(done) { Metrics = { ((ModelPublished)sweeps.Events.Read(newest)).Metrics } };
    }

    private LiveGeneration Read(TournamentKey key, int index)
    {
        var stream = StreamRange.Only(Streams.Tournament(key.Sweep, key.Tournament));
        var newest = sweeps.Events.Last(stream, nameof(GenerationPlanned)) is { } header
            ? (GenerationPlanned)sweeps.Events.Read(header)
            : null;
        var record = newest?.Generation == index
            ? newest.ToRecord()
            : sweeps.Plans(Plan(key).Outline, catalog).Of(key.Tournament, index);
        return new LiveGeneration(sweeps, key.Sweep, Tournament(key).Generation(record), record);
    }

    private SweepPlan Open(string key)
    {
        var outline = sweeps.Outline(key);
        Revisions.RequireUnchanged(outline, catalog);
        return sweeps.Plan(outline, catalog);
    }
}
