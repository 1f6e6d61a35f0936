using Akka.Actor;
using Akka.Configuration;
using Akka.Remote.Transport;

namespace DistSim.Actors.Cluster;

/// <summary>
/// The transport of a cluster of one. It opens no port, so nothing else on the machine can talk to it.
/// </summary>
internal sealed class NoNetwork : Transport
{
    public NoNetwork(ActorSystem system, Config config)
    {
        System = system;
        Config = config;
        SchemeIdentifier = "local";
    }

    public override Task<(Address, TaskCompletionSource<IAssociationEventListener>)> Listen() =>
        Task.FromResult((
            new Address(SchemeIdentifier, System.Name, "local", 1),
            new TaskCompletionSource<IAssociationEventListener>()));

    public override bool IsResponsibleFor(Address remote) => true;

    public override Task<AssociationHandle> Associate(Address remoteAddress) =>
        Task.FromException<AssociationHandle>(new InvalidAssociationException("A cluster of one has no peers."));

    public override Task<bool> Shutdown() => Task.FromResult(true);
}
