using System.Text.Json.Nodes;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting;

/// <summary>The size of a sweep that has no results to show yet.</summary>
internal static class PlanJson
{
    /// <param name="sweep">One that has just been checked.</param>
    /// <param name="state">In a word.</param>
    /// <param name="reusedGames">Those that it is expected to take from other sweeps.</param>
    public static JsonObject Of(SweepPlan sweep, string state, long reusedGames) => new()
    {
        ["sweep"] = sweep.Outline.Id,
        ["state"] = state,
        ["planned_tournaments"] = sweep.Outline.Tournaments,
        ["planned_games"] = sweep.Outline.Games,
        ["planned_blocks"] = sweep.Blocks,
        ["reused_games"] = reusedGames,
    };
}
