using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Journal;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Exporting;

/// <summary><c>distsim copy</c>.</summary>
internal static class CopyCommand
{
    private static readonly Option<string> To = new("--to")
    {
        Description = "The journal to copy it into, which is created if it is new.",
        HelpName = "PATH|URL",
        Required = true,
    };

    private static readonly Option<bool> Replace = new("--replace")
    {
        Description = "If that journal already holds the sweep, put this copy in its place.",
    };

    public static Command Create()
    {
        var command = new Command("copy", "Copy a sweep into another journal, where it can be read and resumed.")
        {
            JournalOption.Sweep,
            JournalOption.Journal,
            To,
            Replace,
            Output.JsonOption,
        };
        command.SetAction((parsed, interrupted) => Task.FromResult(Copy(parsed, interrupted)));
        return command;
    }

    private static int Copy(ParseResult parsed, CancellationToken interrupted)
    {
        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        var (source, target) = (sweeps.Events.Database, Database.At(parsed.GetRequiredValue(To)));
        if (source.ConnectionString == target.ConnectionString)
        {
            throw new InputException($"--to must name another journal than {source.Name}.");
        }

        using var mover = new SweepMover(target);
        mover.CopyFrom(source, sweep, parsed.GetValue(Replace), interrupted);
        var copy = new SweepRow(new SweepReport(new SweepStore(target), sweep));
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(new CopyReply(SweepReply.Of(copy)) { Journal = target.Name });
        }
        else
        {
            var games = Figures.Count(copy.Games, "game");
            Console.WriteLine($"{sweep.Id}: copied to {target.Name}, {copy.State}, {games}");
        }

        return ExitCode.Done;
    }
}
