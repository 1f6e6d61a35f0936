using DistSim.Actors.Protocol;
using DistSim.Core.Play;
using DistSim.Core.Sweeps;

namespace DistSim.Actors.Matches;

/// <summary>What a referee plays, and what it makes of the games. Its methods run on the play thread.</summary>
internal interface IRefereeJob
{
    TournamentKey Tournament { get; }

    int Generation { get; }

    Block Block(Schedule schedule);

    /// <summary>Comes before the first step.</summary>
    void Prepare(BlockPlay play, Schedule schedule);

    /// <summary>The message for the referee's parent.</summary>
    /// <param name="play">Has ended.</param>
    /// <param name="schedule">Its generation's.</param>
    /// <param name="took">The time from its first step to its last.</param>
    object Conclude(BlockPlay play, Schedule schedule, TimeSpan took);
}
