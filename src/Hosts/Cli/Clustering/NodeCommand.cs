using System.CommandLine;
using DistSim.Actors.Sweeps;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Journal.Postgres;
using Serilog.Events;

namespace DistSim.Cli.Clustering;

/// <summary><c>distsim node</c>.</summary>
internal static class NodeCommand
{
    public static Command Create()
    {
        var command = new Command("node", "Play the sweeps of a PostgreSQL journal, with any other nodes that do.")
        {
            JournalOption.Journal,
            NodeOptionsBinding.AllowCommands,
        };
        NodeOptionsBinding.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken stop)
    {
        var options = NodeOptionsBinding.Read(parsed);
        var database = JournalOption.Database(parsed) as PostgresDatabase ?? throw new InputException(
            "nodes share a PostgreSQL journal, so pass --journal postgresql://HOST/DATABASE. " +
            "On one machine, 'distsim run' needs no node.");
        Logging.Start(parsed, LogEventLevel.Information);
        using var telemetry = Telemetry.Start();
        await SweepWaker.ServeAsync(database, options, stop);
        return ExitCode.Done;
    }
}
