using DistSim.Cli.Terminal;
using DistSim.Core.Sweeps;
using DistSim.Reporting;

namespace DistSim.Cli.Running;

/// <summary>Describes a sweep that has no results to show yet.</summary>
internal static class PlanSize
{
    public static void Print(SweepOutline sweep, string state, bool asJson)
    {
        if (asJson)
        {
            Output.Json(PlanJson.Of(sweep, state));
            return;
        }

        Console.WriteLine(
            $"{sweep.Id}: {state}, {Figures.Count(sweep.Tournaments, "tournament")}, " +
            (sweep.StopsEarly ? "at most " : "") +
            $"{Figures.Count(sweep.Games, "game")} in {Figures.Count(sweep.Blocks, "block")}");
        foreach (var axis in sweep.Axes)
        {
            Console.WriteLine($"  {Output.Printable(axis.Path)}: {Figures.Count(axis.Values.Count, "value")}");
        }
    }
}
