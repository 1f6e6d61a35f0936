using System.Diagnostics;
using Akka.Actor;
using Akka.Persistence;
using Akka.Streams;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Actors.Work;
using DistSim.Journal.Events;

namespace DistSim.Actors.Learners;

/// <summary>
/// Has one learner read each of its generations while that is being played, and publishes a version of its model at the
/// end. Versions are events. The learner's own state is a snapshot, which may lag: learning is repeatable, so the gap
/// is learned again.
/// </summary>
internal sealed class LearnerActor : Worker
{
    private static readonly TimeSpan TimeBetweenSnapshots = TimeSpan.FromSeconds(3);

    private readonly Stopwatch _sinceSnapshot = Stopwatch.StartNew();
    private Learn? _request;
    private LearningDone? _published;
    private LearnerSaved? _saved;
    private ActorMaterializer? _materializer;

    /// <summary>Null until the first turn, and during each.</summary>
    private Course? _course;

    private long _caughtUpTo;

    public LearnerActor(string stream, NodeServices node)
        : base(stream, node)
    {
        Recover<SnapshotOffer>(offer => Restore((LearnerSaved)offer.Snapshot));
        Recover<ModelPublished>(model =>
        {
            Succeeded();
            Apply(model.Generation, model.Metrics);
        });

        Command<Learn>(Learn);
        Command<HaltLearner>(_ => Passivate());
        Command<Progressed>(progress =>
        {
            (_course, _caughtUpTo) = progress;
            Rest(CatchUp);
        });
        Command<Trained>(Publish);
    }

    protected override string Description =>
        $"learner {_request!.Key.Learner + 1}, in generation {_request.Generation + 1},";

    protected override string Line => "learning";

    protected override Props CreateChild()
    {
        // Training changes the learner in place, so after a failure the next attempt starts from the snapshot.
        var (request, course, saved, halted) = (_request!, _course, _saved, Halted);
        var materializer = _materializer ??= Context.Materializer();
        _course = null;
        return Producer.Of(() => new TrainerActor(
            request,
            () => course ?? new Course(request.Key, saved, Node.Library, materializer),
            () => _sinceSnapshot.Elapsed >= TimeBetweenSnapshots,
            halted));
    }

    private void Learn(Learn request)
    {
        if (!Remembers(request.Key.Of, request))
        {
            return;
        }

        if (request.Generation <= _published?.Generation)
        {
            Answer(request.Key);
            return;
        }

        // Requests of one generation add up: none takes back games, and only the first says whether this is a retry.
        _request = _request?.Generation == request.Generation
            ? new Learn(_request) { Key = request.Key, Settled = Math.Max(_request.Settled, request.Settled) }
            : request;
        CatchUp();
    }

    private void CatchUp()
    {
        if (_caughtUpTo < _request!.Settled)
        {
            Work(_request.Key.Of, _request.IsRetry);
        }
    }

    private void Publish(Trained trained) => Store(trained.Model, () =>
    {
        _course = trained.Course;
        Apply(trained.Model.Generation, trained.Model.Metrics);
        Answer(_request!.Key);
        if (trained.Saved is not null)
        {
            SaveSnapshot(_saved = trained.Saved);
            _sinceSnapshot.Restart();
        }
    });

    private void Answer(LearnerKey key) => Node.Entities.Send(new LearningDone(_published) { Key = key });

    private void Apply(int generation, IEnumerable<MetricData> metrics)
    {
        var done = new LearningDone { Generation = generation, Metrics = { metrics } };
        _published = done.FitsAFrame() ? done : new LearningDone { Generation = generation, HasMore = true };
    }

    private void Restore(LearnerSaved saved)
    {
        _saved = saved;
        Apply(saved.Generation, saved.Metrics);
    }
}
