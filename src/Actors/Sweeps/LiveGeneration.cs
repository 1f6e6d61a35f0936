using DistSim.Core;
using DistSim.Core.Learning;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Actors.Sweeps;

/// <summary>A generation with the models that it plays with, which a node's matches share.</summary>
/// <param name="sweeps">Where the models are.</param>
/// <param name="sweep">Its sweep's key.</param>
/// <param name="plan">What it plays.</param>
/// <param name="stored">Its record, unless it is being planned just now.</param>
internal sealed class LiveGeneration(SweepStore sweeps, string sweep, GenerationPlan plan, PlanRecord? stored = null)
{
    private readonly BoundedCache<string, Model?> _models = new(capacity: plan.Tournament.Learners.Count);

    public GenerationPlan Plan => plan;

    public PlanRecord Record => field ??= stored ?? plan.ToRecord(Model);

    /// <summary>Null before the learner's first.</summary>
    public Model? Model(string learner) => _models.Get(learner, () => sweeps.Model(sweep, plan, learner));
}
