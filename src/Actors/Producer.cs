using Akka.Actor;

namespace DistSim.Actors;

/// <summary>
/// Creates an actor by calling a function. <c>Props.Create</c> compiles an expression each time, which costs more than
/// a small block does.
/// </summary>
internal sealed class Producer<TActor>(Func<TActor> create) : IIndirectActorProducer
    where TActor : ActorBase
{
    public Type ActorType => typeof(TActor);

    public ActorBase Produce() => create();

    public void Release(ActorBase actor)
    {
    }
}

internal static class Producer
{
    public static Props Of<TActor>(Func<TActor> create)
        where TActor : ActorBase => Props.CreateBy(new Producer<TActor>(create));
}
