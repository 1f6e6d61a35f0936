using System.Text.Json.Nodes;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting;

/// <summary>The size of a sweep that has no results to show yet.</summary>
internal static class PlanJson
{
    public static JsonObject Of(SweepOutline sweep, string state) => new()
    {
        ["sweep"] = sweep.Id,
        ["state"] = state,
        ["planned_tournaments"] = sweep.Tournaments,
        ["planned_games"] = sweep.Games,
        ["planned_blocks"] = sweep.Blocks,
    };
}
