using DistSim.Actors.Cluster;
using DistSim.Actors.Protocol;
using DistSim.Core.Play;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;

namespace DistSim.Actors.Matches;

/// <summary>Plays lent repetitions afresh and compares each with its donor's, or gives a bot an audition.</summary>
internal sealed class CheckJob(CheckKey key, NodeServices node) : IRefereeJob
{
    public TournamentKey Tournament => key.Of;

    public int Generation => key.Generation;

    private bool IsAudition => key.Auditioned is not "";

    public Block Block(Schedule schedule) => new(
        schedule.Tournament,
        schedule.Generation,
        FirstGame: 0,
        [.. key.Probes.Select(probe => new Segment(schedule.Order.Pairings[probe.Pairing], probe.FirstRepetition, 1))]);

    public void Prepare(BlockPlay play, Schedule schedule) => play.OnTrial = IsAudition ? key.Auditioned : null;

    public object Conclude(BlockPlay play, Schedule schedule, TimeSpan took) =>
        new CheckDone { Key = key, Failed = { IsAudition ? FailedAudition(play) : Differing(play, schedule) } };

    /// <summary>A wrong move is cheap, and a game that went to its end shows that the bot can work.</summary>
    private IEnumerable<int> FailedAudition(BlockPlay play) =>
        play.FailedAlone.Contains(key.Auditioned) && play.Result.Records.All(game => game.Forfeits.Length > 0)
            ? [0]
            : [];

    private IEnumerable<int> Differing(BlockPlay play, Schedule schedule)
    {
        var reader = new LoanReader(schedule.Order, node.Library.Blocks.Borrow);
        var (block, records) = play.Result;
        var first = 0;
        foreach (var (index, segment) in block.Segments.Index())
        {
            var alike = reader.Read(key.Probes[index].ToBorrowing())
                .Count(lent => records[first + lent.Place].WentAs(lent.Records[lent.Index]));
            if (alike < segment.Games)
            {
                yield return index;
            }

            first += segment.Games;
        }
    }
}
