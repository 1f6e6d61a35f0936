using Akka.Actor;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Actors.Work;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Matches;

/// <summary>
/// Has one block played, stores it, and answers with its summary. A stored block is never played again.
/// </summary>
internal sealed class MatchActor : Worker
{
    private PlayBlock _order = new();
    private BlockDone? _answer;

    public MatchActor(string stream, NodeServices node)
        : base(stream, node)
    {
        SnapshotPluginId = NodeConfig.NoSnapshots;

        Recover<BlockPlayed>(block => Apply(block, timing: null));

        Command<PlayBlock>(Play);
        Command<HaltBlock>(_ => Passivate());
        Command<BlockJob.Played>(played => Store(played.Block, () =>
        {
            Node.Metrics.Stored(played.Block);
            Apply(played.Block, played.Timing);
            Answer();
        }));
    }

    protected override string Description =>
        $"the block of games {_order.Key.FirstGame} to {_order.Key.FirstGame + _order.Key.Games - 1}";

    protected override Props CreateChild() => RefereeActor.For(new BlockJob(_order, Node), Node, Halted);

    private void Play(PlayBlock order)
    {
        _order = order;
        if (_answer is null)
        {
            Work(order.Key.Of, order.IsRetry, order.Needs);
        }
        else
        {
            Answer();
        }
    }

    private void Apply(BlockPlayed block, TimingData? timing)
    {
        block.Games = ByteString.Empty;
        _answer = new BlockDone { Summary = block.FitsAFrame() ? block : null, Timing = timing };
    }

    private void Answer()
    {
        Node.Entities.Send(new BlockDone { Key = _order.Key, Summary = _answer!.Summary, Timing = _answer.Timing });
        Passivate();
    }
}
