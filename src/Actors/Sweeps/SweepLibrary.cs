using DistSim.Actors.Protocol;
using DistSim.Core;
using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Core.Sweeps;
using DistSim.Journal;

namespace DistSim.Actors.Sweeps;

/// <summary>A node's copies of plans and models. Messages only name them; they travel through the journal.</summary>
internal sealed class SweepLibrary(SweepStore sweeps, Catalog catalog, IReadOnlyDictionary<string, SweepPlan> own)
{
    private readonly BoundedCache<string, SweepPlan> _plans = new(capacity: 64);
    private readonly BoundedCache<(string Stream, int Version), Model> _models = new(capacity: 64);

    public SweepStore Sweeps => sweeps;

    public SweepPlan Plan(string key) => own.GetValueOrDefault(key) ?? _plans.Get(key, () => Open(key));

    public TournamentPlan Tournament(TournamentKey key) => Plan(key.Sweep).Tournament(key.Tournament);

    /// <summary>The version of a learner's model that a generation plays with, or null before the first.</summary>
    public Model? Model(string sweep, GenerationPlan generation, string learner)
    {
        var version = generation.ModelVersion(learner);
        var index = generation.Tournament.IndexOfLearner(learner);
        var stream = Streams.Learner(sweep, generation.Tournament.Index, index);
        return version == 0 ? null : _models.Get((stream, version), () => sweeps.Model(stream, version));
    }

    private SweepPlan Open(string key)
    {
        var outline = sweeps.Outline(key);
        Revisions.RequireUnchanged(outline, catalog);
        return sweeps.Plan(outline, catalog);
    }
}
