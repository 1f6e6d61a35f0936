using Akka.Actor;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Actors.Work;

namespace DistSim.Actors.Matches;

/// <summary>
/// Has a few of another sweep's games played again, and says which came out otherwise. It stores no answer, since the
/// code that plays may have changed by the next time that it is asked.
/// </summary>
internal sealed class CheckActor : Worker
{
    private CheckKey _key = new();

    public CheckActor(string stream, NodeServices node)
        : base(stream, node)
    {
        SnapshotPluginId = NodeConfig.NoSnapshots;

        Command<CheckReuse>(check => Work((_key = check.Key).Of, check.IsRetry));
        Command<HaltCheck>(_ => Passivate());
        Command<ReuseChecked>(answer => Rest(() =>
        {
            Node.Entities.Send(answer);
            Passivate();
        }));
    }

    protected override string Description => "playing a few stored games again, to see whether they can be reused,";

    protected override Props CreateChild() => RefereeActor.For(new CheckJob(_key, Node), Node);
}
