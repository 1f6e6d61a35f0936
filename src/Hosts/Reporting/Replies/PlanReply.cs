using System.ComponentModel;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting.Replies;

/// <summary>The size of a sweep that has no results to show yet.</summary>
internal sealed record PlanReply(
    string Sweep,
    string State,
    int PlannedTournaments,
    long PlannedGames,
    long PlannedBlocks,
    [property: Description("Those that it is expected to take from other sweeps.")] long ReusedGames) : Reply
{
    public static PlanReply Of(SweepPlan sweep, string state, long reusedGames) =>
        new(sweep.Outline.Id, state, sweep.Outline.Tournaments, sweep.Outline.Games, sweep.Blocks, reusedGames);
}
