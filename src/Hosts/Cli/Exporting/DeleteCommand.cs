using System.CommandLine;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Journal;

namespace DistSim.Cli.Exporting;

/// <summary><c>distsim delete</c>.</summary>
internal static class DeleteCommand
{
    private static readonly Argument<string> Sweep = new("SWEEP")
    {
        Description = "A sweep's id, or a name that only one sweep has.",
    };

    public static Command Create()
    {
        var command = new Command("delete", "Delete a sweep with all its games and models, and give the space back.")
        {
            Sweep,
            JournalOption.Journal,
            Output.JsonOption,
        };
        command.SetAction((parsed, interrupted) => Task.FromResult(Delete(parsed, interrupted)));
        return command;
    }

    private static int Delete(ParseResult parsed, CancellationToken interrupted)
    {
        var sweeps = JournalOption.Open(parsed);
        var database = sweeps.Events.Database;
        var (key, id) = Choose(sweeps, parsed.GetRequiredValue(Sweep));
        using var mover = new SweepMover(database);
        var before = database.Bytes;
        mover.Delete(key, id, interrupted);
        try
        {
            database.Compact();
        }
        catch (JournalException error)
        {
            Console.Error.WriteLine(
                "warning: the journal could not be made smaller, but new games will reuse the space. " +
                error.GetBaseException().Message);
        }

        var freed = Math.Max(0, before - database.Bytes);
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(new JsonObject { ["sweep"] = id, ["state"] = "deleted", ["freed_bytes"] = freed });
        }
        else
        {
            Console.WriteLine($"{id}: deleted, {Figures.Count(freed / 1024)} KiB freed");
        }

        return ExitCode.Done;
    }

    /// <summary>
    /// Deleting cannot be undone, so a name is not taken for the newest of several. A key reaches even a sweep that is
    /// too damaged to have a name.
    /// </summary>
    private static (string Key, string Id) Choose(SweepStore sweeps, string typed)
    {
        if (sweeps.Definitions().Exists(definition => Streams.KeyOf(definition.Stream) == typed))
        {
            return (typed, typed);
        }

        var sweep = sweeps.Find(typed);
        var namesakes = sweeps.ForEachReadable(sweeps.Outline, _ => { }).FindAll(other => other.Name == typed);
        return sweep.Id == typed || namesakes.Count == 1
            ? (sweep.Key, sweep.Id)
            : throw new InputException(
                $"{namesakes.Count} sweeps are named {Spelling.Quote(typed)}. Give the id of one: " +
                $"{string.Join(", ", namesakes.Select(namesake => namesake.Id))}.");
    }
}
