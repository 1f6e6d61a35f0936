using System.Diagnostics;
using Akka.Actor;
using DistSim.Actors.Cluster;
using DistSim.Actors.Players;
using DistSim.Actors.Work;
using DistSim.Core.Bots;
using DistSim.Core.Play;
using DistSim.Core.Sweeps;

namespace DistSim.Actors.Matches;

/// <summary>
/// Runs a match's rounds on its play thread. Each step sends every waiting player one message, which covers all the
/// lanes that wait on it, and makes the moves when all have answered.
/// </summary>
internal sealed class RefereeActor : UntypedActor, IDisposable
{
    private readonly IRefereeJob _job;
    private readonly Schedule _schedule;
    private readonly IBotLoans _bots;
    private readonly BlockPlay _play;
    private readonly List<IActorRef> _players = [];
    private readonly GuardedPlay? _guarded;
    private readonly long _began;
    private int _awaited;

    private RefereeActor(IRefereeJob job, NodeServices node, CancellationToken halted)
    {
        var key = job.Tournament;
        var generation = node.Library.Generation(key, job.Generation);
        (_job, _schedule) = (job, generation.Plan.Schedule);
        var sweep = node.Library.Plan(key);
        _bots = node.Bots.Open(sweep, owner: $"{key.Sweep}@{key.Origin}");
        var block = job.Block(_schedule);
        _play = new BlockPlay(generation.Plan, block, node.Options.Lanes, generation.Model, _bots.LendAsync);
        job.Prepare(_play, _schedule);
        if (sweep.PluginTimeout is { } timeout && Needs.Of(generation.Plan, block.Segments).RunsPlugin)
        {
            _guarded = new GuardedPlay(_play, new PluginGuard(timeout, _play.Pulse, halted));
        }

        _began = Stopwatch.GetTimestamp();
    }

    public static Props For(IRefereeJob job, NodeServices node, CancellationToken halted) =>
        Producer.Of(() => new RefereeActor(job, node, halted));

    public void Dispose()
    {
        _bots.Dispose();
        if (_guarded is not { HasWalkedAway: true })
        {
            _play.Dispose();
        }
    }

    /// <summary>
    /// The first step comes as a message, because an actor that fails to start is never told to stop.
    /// </summary>
    protected override void PreStart()
    {
        _awaited = 1;
        Self.Tell(new PlayerActor.Decided());
    }

    protected override void PostStop() => Dispose();

    protected override void OnReceive(object message)
    {
        if (message is not PlayerActor.Decided)
        {
            Unhandled(message);
        }
        else if (--_awaited == 0)
        {
            Step();
        }
    }

    /// <summary>
    /// A strategy's error costs it a game and never gets this far, so what does fails the whole block.
    /// </summary>
    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(_ => Directive.Escalate);

    private void Step()
    {
        if (!(_guarded?.Step() ?? _play.Step()))
        {
            _bots.RequireUnchanged();
            Context.Parent.Tell(_job.Conclude(_play, _schedule, Stopwatch.GetElapsedTime(_began)));
            Context.Stop(Self);
            return;
        }

        while (_players.Count < _play.Turns.Count)
        {
            var player = Producer.Of(() => new PlayerActor());
            _players.Add(Context.ActorOf(player.WithDispatcher(Context.Props.Dispatcher)));
        }

        _awaited = _play.Waiting.Count;
        for (var index = 0; index < _awaited; index++)
        {
            var turn = _play.Waiting[index];
            _players[turn.Player].Tell(turn, Self);
        }
    }
}
