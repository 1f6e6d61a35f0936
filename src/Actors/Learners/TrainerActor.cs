using Akka.Actor;
using DistSim.Actors.Protocol;
using DistSim.Actors.Sweeps;
using DistSim.Core.Learning;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Learners;

/// <param name="Request">The generation to publish a model for.</param>
/// <param name="Last">The learner as the last training left it, if that is still in memory.</param>
/// <param name="Saved">Its last snapshot, if any.</param>
/// <param name="WantsSnapshot">Asked when the training is done.</param>
internal sealed record TrainingTask(Learn Request, Trained? Last, LearnerSaved? Saved, Func<bool> WantsSnapshot);

/// <summary>A learner, with the version that it has just published.</summary>
internal sealed record Trained(Learner Learner, ModelPublished Model, LearnerSaved? Saved);

/// <summary>Reads a generation's blocks from the journal in plan order, and trains a learner on them.</summary>
internal sealed class TrainerActor(TrainingTask task, SweepLibrary library) : UntypedActor
{
    protected override void PreStart()
    {
        Context.Parent.Tell(Train());
        Context.Stop(Self);
    }

    protected override void OnReceive(object message) => Unhandled(message);

    private Trained Train()
    {
        var key = task.Request.Key;
        var plan = library.Tournament(key.Of);
        var spec = plan.Learners[key.Learner];
        var learner = task.Last?.Learner ?? Load(plan.CreateLearner(spec));
        var version = task.Last?.Model.Version ?? task.Saved?.Version ?? 0;
        foreach (var generation in plan.LearningGenerations(spec.Name).Skip(version).Select(plan.Generation))
        {
            var blocks = library.Sweeps.Blocks(key.Of.Sweep, generation.Games).Select(SweepStore.Unpack);
            var publication = Training.Learn(learner, spec, generation, blocks);
            version++;
            if (generation.Index == task.Request.Generation)
            {
                var model = ToEvent(publication, spec, generation, version);
                return new Trained(learner, model, task.WantsSnapshot() ? Save(learner, model) : null);
            }
        }

        throw new InvalidOperationException($"{spec.Name} does not learn in generation {task.Request.Generation}.");
    }

    private Learner Load(Learner learner)
    {
        if (task.Saved is not null)
        {
            using var reader = new BinaryReader(new MemoryStream(task.Saved.State.ToByteArray()));
            learner.Load(reader);
        }

        return learner;
    }

    private static LearnerSaved Save(Learner learner, ModelPublished model)
    {
        using var state = new MemoryStream();
        using (var writer = new BinaryWriter(state))
        {
            learner.Save(writer);
        }

        return new LearnerSaved
        {
            Version = model.Version,
            Generation = model.Generation,
            Metrics = { model.Metrics },
            State = UnsafeByteOperations.UnsafeWrap(state.ToArray()),
        };
    }

    private static ModelPublished ToEvent(
        Publication publication, LearnerSpec learner, GenerationPlan generation, int version) => new()
        {
            Tournament = generation.Tournament.Index,
            Learner = learner.Name,
            Version = version,
            Generation = generation.Index,
            Kind = publication.Model?.Kind ?? "",
            Model = publication.Model?.ToText() ?? "",
            Metrics = { publication.Metrics.Select(metric => metric.Labelled("learner", learner.Name).ToData()) },
        };
}
