using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Akka.Actor;
using DistSim.Actors.Protocol;
using DistSim.Actors.Work;
using DistSim.Core.Results;
using DistSim.Journal.Events;

namespace DistSim.Actors.Learners;

/// <summary>A learner has had its turn at a play thread, and its generation goes on.</summary>
/// <param name="Course">The learner.</param>
/// <param name="CaughtUpTo">It has read every game before this one, and maybe more.</param>
internal sealed record Progressed(Course Course, long CaughtUpTo);

/// <summary>A learner, with the version that it has just published.</summary>
internal sealed record Trained(Course Course, ModelPublished Model, LearnerSaved? Saved);

/// <summary>
/// Has a learner read from its feed on a play thread, until it has published, has caught up with play, or has had its
/// turn.
/// </summary>
/// <param name="request">Says how far to go.</param>
/// <param name="open">Gives the learner as it was left.</param>
/// <param name="wantsSnapshot">Asked when it has published.</param>
/// <param name="halted">Takes the thread back from a plug-in.</param>
internal sealed class TrainerActor(Learn request, Func<Course> open, Func<bool> wantsSnapshot, CancellationToken halted)
    : UntypedActor
{
    private static readonly TimeSpan LongestTurn = TimeSpan.FromMilliseconds(500);

    private readonly long _began = Stopwatch.GetTimestamp();
    private readonly Course _course = open();

    protected override void PreStart()
    {
        _course.Feed.Extend(request.Settled);
        Pull();
    }

    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case FeedItem { Block: { } block }:
                Follow(_course.MayRunPlugin ? ReadGuarded(block) : _course.Read(block));
                break;
            case FeedItem item when item.CaughtUpTo < request.Settled:
                Pull();
                break;
            case FeedItem:
                _course.RequireRead(request);
                End(new Progressed(_course, request.Settled));
                break;
            case Status.Failure failure:
                ExceptionDispatchInfo.Throw((failure.Cause as AggregateException)?.InnerException ?? failure.Cause);
                break;
            default:
                Unhandled(message);
                break;
        }
    }

    /// <summary>Versions before the one that is asked for were stored before the learner was last lost.</summary>
    private void Follow(ModelPublished? model)
    {
        if (model?.Generation == request.Generation)
        {
            End(new Trained(_course, model, wantsSnapshot() ? _course.Save(model) : null));
        }
        else if (Stopwatch.GetElapsedTime(_began) > LongestTurn)
        {
            End(new Progressed(_course, CaughtUpTo: 0));
        }
        else
        {
            Pull();
        }
    }

    /// <summary>Training may rightly take any time, so only stopping the sweep ends it.</summary>
    private ModelPublished? ReadGuarded(SharedBlock block)
    {
        ModelPublished? model = null;
        new PluginGuard(halted).Run(() => model = _course.Read(block), () => "a learner");
        return model;
    }

    private void Pull() => _course.Feed.NextAsync().PipeTo(Self);

    private void End(object result)
    {
        Context.Parent.Tell(result);
        Context.Stop(Self);
    }
}
