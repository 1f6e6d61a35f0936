using Akka.Actor;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Actors.Work;

namespace DistSim.Actors.Matches;

/// <summary>
/// Has a few games played that do not count, and says which of them failed. It stores no answer, since the code that
/// plays may have changed by the next time that it is asked.
/// </summary>
internal sealed class CheckActor : Worker
{
    private CheckKey _key = new();

    public CheckActor(string stream, NodeServices node)
        : base(stream, node)
    {
        SnapshotPluginId = NodeConfig.NoSnapshots;

        Command<RunCheck>(check => Work((_key = check.Key).Of, check.IsRetry, check.Needs));
        Command<HaltCheck>(_ => Passivate());
        Command<CheckDone>(answer => Rest(() =>
        {
            Node.Entities.Send(answer);
            Passivate();
        }));
    }

    protected override string Description => "the check of a few games";

    protected override Props CreateChild() => RefereeActor.For(new CheckJob(_key, Node), Node, Halted);
}
