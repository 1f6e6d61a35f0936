using Akka.Actor;

namespace DistSim.Actors.Work;

/// <summary>Lends a node's play threads to matches and learners, as its <see cref="SlotQueue{T}"/> decides.</summary>
internal sealed class SlotsActor : ReceiveActor
{
    private readonly SlotQueue<IActorRef> _queue;

    public SlotsActor(int threads)
    {
        _queue = new SlotQueue<IActorRef>(threads);
        Receive<SlotRequest>(request => Change(() =>
        {
            Context.Watch(Sender);
            _queue.Enqueue(Sender, request);
        }));
        Receive<Release>(release => Change(() => _queue.Release(Sender, release.UnsavedBytes)));
        Receive<Saved>(_ => Change(() => _queue.Forget(Context.Unwatch(Sender))));
        Receive<Terminated>(stopped => Change(() => _queue.Forget(stopped.ActorRef)));
    }

    /// <summary>A dispatcher with one thread. Actors that share it pass messages without waking another core.</summary>
    public static string DispatcherOf(int slot) => $"distsim.play-{slot}";

    private void Change(Action change)
    {
        change();
        foreach (var (worker, slot) in _queue.Grant())
        {
            worker.Tell(new Granted(DispatcherOf(slot)));
        }
    }

    internal sealed record Granted(string Dispatcher);

    internal sealed record Release(long UnsavedBytes);

    internal sealed record Saved;
}
