using Akka.Actor;
using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Actors.Work;
using DistSim.Journal.Events;

namespace DistSim.Actors.Matches;

/// <summary>
/// Has one block played, stores it, and answers with its summary. A stored block is never played again.
/// </summary>
internal sealed class MatchActor : Worker
{
    private BlockKey _key = new();
    private BlockDone? _answer;

    public MatchActor(string stream, NodeServices node)
        : base(stream, node)
    {
        SnapshotPluginId = NodeConfig.NoSnapshots;

        Recover<BlockPlayed>(block => Apply(block, wasStored: true));

        Command<PlayBlock>(Play);
        Command<HaltBlock>(_ => Passivate());
        Command<BlockPlayed>(block => Store(block, () =>
        {
            Node.Metrics.Stored(block);
            Apply(block, wasStored: false);
            Answer();
        }));
    }

    protected override string Description =>
        $"the block of games {_key.FirstGame} to {_key.FirstGame + _key.Games - 1}";

    protected override Props CreateChild() => Producer.Of(() => new RefereeActor(_key, Node));

    private void Play(PlayBlock play)
    {
        _key = play.Key;
        if (_answer is null)
        {
            Work(play.Key.Of, play.IsRetry);
        }
        else
        {
            Answer();
        }
    }

    private void Apply(BlockPlayed block, bool wasStored) => _answer =
        new BlockDone { Tally = block.Tally, ClosesBand = block.ClosesBand, Node = block.Node, WasStored = wasStored };

    private void Answer()
    {
        Node.Entities.Send(new BlockDone(_answer) { Key = _key });
        Passivate();
    }
}
