using System.CommandLine;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Journal;
using DistSim.Reporting;

namespace DistSim.Cli.Running;

/// <summary><c>distsim cancel</c>.</summary>
internal static class CancelCommand
{
    public static Command Create()
    {
        var command = new Command("cancel", "Stop a sweep. Its games stay, and running its file again resumes it.")
        {
            JournalOption.Sweep,
            JournalOption.Journal,
            Output.JsonOption,
        };
        command.SetAction(Cancel);
        return command;
    }

    private static void Cancel(ParseResult parsed)
    {
        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        new SweepOrders(sweeps).Cancel(sweep.Key);
        var state = new SweepReport(sweeps, sweep).State;
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(new JsonObject { ["sweep"] = sweep.Id, ["state"] = state });
        }
        else
        {
            Console.WriteLine($"{sweep.Id}: {state}");
        }
    }
}
