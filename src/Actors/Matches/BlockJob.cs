using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Core.Play;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Actors.Matches;

/// <summary>Makes a block's event. Reused games are copied into it, so that no sweep depends on another.</summary>
internal sealed class BlockJob(PlayBlock order, NodeServices node) : IRefereeJob
{
    public TournamentKey Tournament => order.Key.Of;

    public int Generation => order.Key.Generation;

    public Block Block(Schedule schedule) => schedule.Block(new GameRange(order.Key.FirstGame, order.Key.Games));

    public void Prepare(BlockPlay play, Schedule schedule)
    {
        play.Benched = order.Benched.ToFaults();
        var reader = new LoanReader(schedule.Order, node.Library.Blocks.Borrow);
        foreach (var loan in order.Loans.Select(MessageCodec.ToBorrowing))
        {
            var first = (int)(schedule.NumberOf(loan.Start) - order.Key.FirstGame);
            var pairing = schedule.Order.Pairings[loan.Start.Pairing];
            var isOwn = Streams.IsAsideOf(loan.Sweep, Tournament.Sweep);
            foreach (var game in reader.Read(loan))
            {
                play.Reuse(first + game.Place, pairing, game, isOwn);
            }
        }
    }

    public object Conclude(BlockPlay play, Schedule schedule, TimeSpan took)
    {
        var players = play.Turns.Select(turn => new PlayerTimingData
        {
            Player = turn.Key,
            Games = turn.Value.Games,
            Seconds = turn.Value.Spent.TotalSeconds,
        });
        var timing = new TimingData { Seconds = took.TotalSeconds, Players = { players } };
        return new Played(play.Result.ToEvent(node.Name, play.ReusedGames), timing);
    }

    internal sealed record Played(BlockPlayed Block, TimingData Timing);
}
