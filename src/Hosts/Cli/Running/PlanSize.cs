using DistSim.Cli.Terminal;
using DistSim.Core.Sweeps;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Running;

/// <summary>Describes a sweep that has no results to show yet.</summary>
internal static class PlanSize
{
    public static void Print(SweepPlan plan, string state, long reusedGames, bool asJson)
    {
        if (asJson)
        {
            Output.Json(PlanReply.Of(plan, state, reusedGames));
            return;
        }

        var sweep = plan.Outline;
        Console.WriteLine(
            $"{sweep.Id}: {state}, {Figures.Count(sweep.Tournaments, "tournament")}, " +
            $"{(sweep.StopsEarly ? "at most " : "")}{Figures.Count(sweep.Games, "game")}");
        foreach (var axis in sweep.Axes)
        {
            Console.WriteLine($"  {Output.Printable(axis.Path)}: {Figures.Count(axis.Values.Count, "value")}");
        }

        if (reusedGames > 0)
        {
            Console.WriteLine(
                $"{(sweep.StopsEarly ? "Up to " : "")}{Figures.Count(reusedGames, "game")} would be reused from " +
                $"other sweeps{(plan.HasCode ? ", if a few that are played again come out the same" : "")}.");
        }
    }
}
