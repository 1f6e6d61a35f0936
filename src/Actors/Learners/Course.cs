using Akka.Streams;
using DistSim.Actors.Protocol;
using DistSim.Actors.Sweeps;
using DistSim.Core.Learning;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Learners;

/// <summary>A learner on its way through its generations. One thread at a time uses it.</summary>
internal sealed class Course
{
    private readonly SweepLibrary _library;
    private readonly TournamentKey _tournament;
    private readonly LearnerSpec _spec;
    private readonly Learner _learner;

    /// <summary>The generations that it has not begun.</summary>
    private readonly Queue<int> _ahead;

    private Training? _training;
    private int _version;

    /// <param name="key">The learner.</param>
    /// <param name="saved">Its last snapshot, if it has one.</param>
    /// <param name="library">The node's.</param>
    /// <param name="materializer">Runs its feed.</param>
    public Course(LearnerKey key, LearnerSaved? saved, SweepLibrary library, IMaterializer materializer)
    {
        var plan = library.Tournament(key.Of);
        (_library, _tournament, _spec, _version) = (library, key.Of, plan.Learners[key.Learner], saved?.Version ?? 0);
        _learner = plan.CreateLearner(_spec);
        if (saved is not null)
        {
            using var reader = new BinaryReader(new MemoryStream(saved.State.ToByteArray()));
            _learner.Load(reader);
        }

        var generations = plan.LearningGenerations(_spec.Name).Skip(_version);
        _ahead = new Queue<int>(generations);
        Feed = new BlockFeed(library, key.Of.Sweep, generations.Select(g => plan.Generation(g).Games), materializer);
    }

    public BlockFeed Feed { get; }

    public bool MayRunPlugin => _library.Plan(_tournament).PluginTimeout is not null;

    /// <summary>Learns from the feed's next block. If that ends a generation, it gives the new version.</summary>
    public ModelPublished? Read(SharedBlock block)
    {
        _training ??= new Training(_learner, _spec, _library.Generation(_tournament, _ahead.Dequeue()).Plan);
        _training.Read(block);
        if (!_training.IsComplete)
        {
            return null;
        }

        var (generation, publication) = (_training.Generation, _training.Publish());
        _training = null;
        return new ModelPublished
        {
            Tournament = generation.Tournament.Index,
            Learner = _spec.Name,
            Version = ++_version,
            Generation = generation.Index,
            Kind = publication.Model?.Kind ?? "",
            Model = publication.Model?.ToText() ?? "",
            Metrics = { publication.Metrics.Select(metric => metric.Labelled("learner", _spec.Name).ToData()) },
        };
    }

    /// <summary>Fails unless it has read all that a request says is there. A quiet feed is not a whole one.</summary>
    public void RequireRead(Learn request)
    {
        var next = _training?.NextGame ?? _library.Generation(_tournament, _ahead.Peek()).Plan.Games.First;
        if (next < request.Settled)
        {
            throw Training.Missing(next);
        }
    }

    /// <summary>Its state, just after it has published this version.</summary>
    public LearnerSaved Save(ModelPublished model)
    {
        using var state = new MemoryStream();
        using (var writer = new BinaryWriter(state))
        {
            _learner.Save(writer);
        }

        return new LearnerSaved
        {
            Version = model.Version,
            Generation = model.Generation,
            Metrics = { model.Metrics },
            State = UnsafeByteOperations.UnsafeWrap(state.ToArray()),
        };
    }
}
