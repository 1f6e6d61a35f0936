using System.CommandLine;
using DistSim.Actors.Cluster;
using DistSim.Actors.Sweeps;
using DistSim.Cli.Clustering;
using DistSim.Cli.Reading;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Postgres;
using DistSim.Reporting;
using Serilog.Events;

namespace DistSim.Cli.Running;

/// <summary><c>distsim run</c>.</summary>
internal static class RunCommand
{
    private static readonly Argument<string> File = new("FILE") { Description = "A sweep file." };
    private static readonly Option<long?> Seed =
        NumberOption.Whole<long>("--seed", "A seed in place of the file's.", long.MinValue, long.MaxValue);

    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Check the file and print the plan's size and what would be reused, and write nothing.",
    };

    private static readonly Option<bool> NoReuse = new("--no-reuse")
    {
        Description = "Play every game, even those that other sweeps in the journal have played.",
    };

    private static readonly Option<bool> RetryForfeits = new("--retry-forfeits")
    {
        Description = "Play again the games that bots forfeited, as in an outage, and keep the rest.",
    };

    private static readonly Option<bool> Detach = new("--detach")
    {
        Description = "Leave the sweep to the nodes of a PostgreSQL journal, and return at once.",
    };

    public static Command Create()
    {
        var command = new Command("run", "Play a sweep, or resume it, and print its results.")
        {
            File,
            JournalOption.Journal,
            Seed,
            DryRun,
            Detach,
            NoReuse,
            RetryForfeits,
            Output.JsonOption,
        };
        NodeOptionsBinding.AddTo(command);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken interrupted)
    {
        if (!parsed.GetValue(DryRun) && !parsed.GetValue(Detach))
        {
            QueryWarmUp.Begin(JournalOption.Database(parsed));
        }

        var options = NodeOptionsBinding.Read(parsed);
        var plan = SweepFile.Read(parsed.GetRequiredValue(File), parsed.GetValue(Seed), options.Catalog, interrupted);
        if (parsed.GetValue(DryRun))
        {
            PlanSize.Print(plan, "planned", CountReusable(parsed, plan, options), parsed.GetValue(Output.JsonOption));
            return ExitCode.Done;
        }

        var database = JournalOption.Database(parsed);
        interrupted.ThrowIfCancellationRequested();
        if (parsed.GetValue(RetryForfeits))
        {
            using var mover = new SweepMover(database);
            var forfeits = mover.RetryForfeits(plan, options.Catalog, interrupted);
            Console.Error.WriteLine($"{plan.Outline.Id}: {Figures.Count(forfeits, "forfeit")} to play again");
        }

        if (parsed.GetValue(Detach))
        {
            return Submit(parsed, database, plan, options);
        }

        Admission.Check(database, options);
        Logging.Start(parsed, LogEventLevel.Warning);
        using var telemetry = Telemetry.Start();
        using var run = new SweepRun(database, plan, options, reuses: !parsed.GetValue(NoReuse));
        SweepStatus status;
        using (var progress = new ProgressDisplay(plan.Outline, run.Ordered.ResumedGames))
        {
            status = await run.PlayAsync(progress.Show, interrupted);
        }

        return Conclude(parsed, new SweepReport(run.Sweeps, plan.Outline, status), interrupted.IsCancellationRequested);
    }

    /// <summary>A file can be checked where the journal is out of reach.</summary>
    private static long CountReusable(ParseResult parsed, SweepPlan plan, NodeOptions options)
    {
        try
        {
            return parsed.GetValue(NoReuse)
                ? 0
                : DonorSearch.CountReusable(JournalOption.Database(parsed), plan, options.Catalog);
        }
        catch (Exception error) when (error is JournalException or InputException)
        {
            Console.Error.WriteLine($"warning: what would be reused is not known, because {error.Message}");
            return 0;
        }
    }

    private static int Submit(ParseResult parsed, Database database, SweepPlan plan, NodeOptions options)
    {
        if (database is not PostgresDatabase)
        {
            throw new InputException("--detach leaves the sweep to nodes, and they need a postgresql:// --journal.");
        }

        var reusable = CountReusable(parsed, plan, options);
        using var run = new SweepRun(database, plan, options, reuses: !parsed.GetValue(NoReuse));
        var state = new SweepReport(run.Sweeps, plan.Outline, run.Ordered).State;
        PlanSize.Print(plan, state, reusable, parsed.GetValue(Output.JsonOption));
        var journal = JournalOption.Repeat(parsed);
        Console.Error.WriteLine(state == "waiting"
            ? $"No node is running. Start one with: distsim node{journal}"
            : $"Watch it with: distsim status {Shell.Quote(plan.Outline.Id)}{journal}");
        return ExitCode.Done;
    }

    private static int Conclude(ParseResult parsed, SweepReport report, bool wasInterrupted)
    {
        if (report.Status.State == SweepState.Finished || parsed.GetValue(Output.JsonOption))
        {
            ResultsCommand.Print(parsed, report);
        }

        if (report.Status.State == SweepState.Finished)
        {
            BrokenBots.Warn(report);
            return ExitCode.Done;
        }

        var seed = parsed.GetValue(Seed) is { } given ? $" --seed {given}" : "";
        Console.Error.WriteLine(report.Status.Failure is { } failure
            ? $"error: {report.Outline.Id} failed {Output.Printable(failure)}"
            : $"{report.Outline.Id} is {report.State}.");
        var file = Shell.Quote(parsed.GetRequiredValue(File));
        Console.Error.WriteLine(
            $"Stored: {Figures.Count(report.CountStoredGames())} of {Figures.Count(report.Outline.Games, "game")}. " +
            $"Resume with: distsim run {file}{JournalOption.Repeat(parsed)}{seed}");
        return wasInterrupted ? ExitCode.Interrupted : ExitCode.Failed;
    }
}
