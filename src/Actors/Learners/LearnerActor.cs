using System.Diagnostics;
using Akka.Actor;
using Akka.Persistence;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Actors.Work;
using DistSim.Journal.Events;

namespace DistSim.Actors.Learners;

/// <summary>
/// Publishes a version of one learner's model for each generation that it learns from. Versions are events. The
/// learner's own state is a snapshot, which may lag: learning is repeatable, so the gap is learned again.
/// </summary>
internal sealed class LearnerActor : Worker
{
    private static readonly TimeSpan TimeBetweenSnapshots = TimeSpan.FromSeconds(3);

    private readonly Stopwatch _sinceSnapshot = Stopwatch.StartNew();
    private Learn _request = new();
    private LearningDone? _published;
    private LearnerSaved? _saved;
    private Trained? _trained;

    public LearnerActor(string stream, NodeServices node)
        : base(stream, node)
    {
        Recover<SnapshotOffer>(offer => Restore((LearnerSaved)offer.Snapshot));
        Recover<ModelPublished>(model =>
        {
            Succeeded();
            Apply(model);
        });

        Command<Learn>(Learn);
        Command<HaltLearner>(_ => Passivate());
        Command<Trained>(Publish);
    }

    protected override string Description =>
        $"learner {_request.Key.Learner + 1}, in generation {_request.Generation + 1},";

    protected override Props CreateChild()
    {
        // Training changes the learner in place, so after a failure the next attempt starts from the snapshot.
        var task = new TrainingTask(_request, _trained, _saved, () => _sinceSnapshot.Elapsed >= TimeBetweenSnapshots);
        _trained = null;
        return Producer.Of(() => new TrainerActor(task, Node.Library));
    }

    private void Learn(Learn request)
    {
        if (request.Generation <= _published?.Generation)
        {
            Node.Entities.Send(new LearningDone(_published) { Key = request.Key });
            return;
        }

        _request = request;
        Work(request.Key.Of, request.IsRetry);
    }

    private void Publish(Trained trained) => Store(trained.Model, () =>
    {
        _trained = trained;
        Apply(trained.Model);
        Node.Entities.Send(new LearningDone(_published) { Key = _request.Key });
        if (trained.Saved is not null)
        {
            SaveSnapshot(_saved = trained.Saved);
            _sinceSnapshot.Restart();
        }
    });

    private void Apply(ModelPublished model) =>
        _published = new LearningDone { Generation = model.Generation, Metrics = { model.Metrics } };

    private void Restore(LearnerSaved saved)
    {
        _saved = saved;
        _published = new LearningDone { Generation = saved.Generation, Metrics = { saved.Metrics } };
    }
}
