using Akka.Actor;
using DistSim.Actors.Cluster;
using DistSim.Actors.Players;
using DistSim.Actors.Protocol;
using DistSim.Core.Bots;
using DistSim.Core.Play;
using DistSim.Journal.Events;

namespace DistSim.Actors.Matches;

/// <summary>
/// Runs a match's rounds on its play thread. Each step sends every waiting player one message, which covers all the
/// lanes that wait on it, and makes the moves when all have answered.
/// </summary>
internal sealed class RefereeActor : UntypedActor, IDisposable
{
    private readonly IBotLoans _bots;
    private readonly BlockPlay _play;
    private readonly IActorRef?[] _players;
    private readonly string _node;
    private int _awaited;

    public RefereeActor(BlockKey key, NodeServices node)
    {
        var generation = node.Library.Tournament(key.Of).Generation(key.Generation);
        _bots = node.Bots.Open(node.Library.Plan(key.Of.Sweep), key.Of.Sweep);
        _play = new BlockPlay(
            generation,
            generation.Block(key.Block),
            node.Options.Lanes,
            learner => node.Library.Model(key.Of.Sweep, generation, learner),
            _bots.Lend);
        _players = new IActorRef[_play.Players];
        _node = node.Name;
    }

    public void Dispose()
    {
        _bots.Dispose();
        _play.Dispose();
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
        if (!_play.Step())
        {
            Context.Parent.Tell(_play.Result.ToEvent(_node));
            Context.Stop(Self);
            return;
        }

        _awaited = _play.Waiting.Count;
        for (var index = 0; index < _awaited; index++)
        {
            var turn = _play.Waiting[index];
            var player = _players[turn.Player] ??=
                Context.ActorOf(PlayerActor.Props.WithDispatcher(Context.Props.Dispatcher));
            player.Tell(turn, Self);
        }
    }
}
