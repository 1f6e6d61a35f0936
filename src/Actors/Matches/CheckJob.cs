using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Core.Play;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;

namespace DistSim.Actors.Matches;

/// <summary>Plays lent repetitions afresh, and compares each game with its donor's.</summary>
internal sealed class CheckJob(CheckKey key, NodeServices node) : IRefereeJob
{
    public TournamentKey Tournament => key.Of;

    public int Generation => key.Generation;

    public Block Block(Schedule schedule) => new(
        schedule.Tournament,
        schedule.Generation,
        FirstGame: 0,
        [.. key.Probes.Select(probe => new Segment(schedule.Order.Pairings[probe.Pairing], probe.FirstRepetition, 1))]);

    public void Reuse(BlockPlay play, Schedule schedule)
    {
    }

    public object Conclude(BlockPlay play, Schedule schedule, TimeSpan took)
    {
        var reader = new LoanReader(schedule.Order, node.Library.Blocks.Borrow);
        var (block, records) = play.Result;
        var answer = new ReuseChecked { Key = key };
        var first = 0;
        foreach (var (index, segment) in block.Segments.Index())
        {
            var alike = reader.Read(key.Probes[index].ToBorrowing())
                .Count(lent => records[first + lent.Place].WentAs(lent.Records[lent.Index]));
            if (alike < segment.Games)
            {
                answer.Differing.Add(index);
            }

            first += segment.Games;
        }

        return answer;
    }
}
