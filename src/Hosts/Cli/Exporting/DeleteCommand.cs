using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Journal;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Exporting;

/// <summary><c>distsim delete</c>.</summary>
internal static class DeleteCommand
{
    private static readonly Argument<string> Sweep = new("SWEEP")
    {
        Description = "A sweep's id, or a name that only one sweep has.",
    };

    private static readonly Option<bool> All = new("--all") { Description = "Delete every sweep of this name." };

    public static Command Create()
    {
        var command = new Command("delete", "Delete a sweep with all its games and models, and give the space back.")
        {
            Sweep,
            JournalOption.Journal,
            Output.JsonOption,
            All,
        };
        command.SetAction((parsed, interrupted) => Task.FromResult(Delete(parsed, interrupted)));
        return command;
    }

    private static int Delete(ParseResult parsed, CancellationToken interrupted)
    {
        var sweeps = JournalOption.Open(parsed);
        var database = sweeps.Events.Database;
        var (typed, takesAll) = (Accents.Compose(parsed.GetRequiredValue(Sweep)), parsed.GetValue(All));
        var chosen = takesAll ? ChooseAll(sweeps, typed) : [ChooseOne(sweeps, typed)];
        using var mover = new SweepMover(database);
        var before = database.Bytes;
        mover.Delete(chosen, interrupted);
        Compact(database);

        var freed = Math.Max(0, before - database.Bytes);
        var ids = chosen.ConvertAll(sweep => sweep.Name);
        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(new DeletionReply(takesAll ? typed : ids[0], "deleted", freed, takesAll ? ids : null));
        }
        else
        {
            Console.WriteLine($"{string.Join(", ", ids)}: deleted, {Figures.Count(freed / 1024)} KiB freed");
        }

        return ExitCode.Done;
    }

    private static void Compact(Database database)
    {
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
    }

    /// <summary>
    /// Deleting cannot be undone, so a name is not taken for the newest of several. A key reaches even a sweep that is
    /// too damaged to have a name.
    /// </summary>
    private static (string Key, string Name) ChooseOne(SweepStore sweeps, string typed)
    {
        if (sweeps.Definitions().Exists(definition => Streams.KeyOf(definition.Stream) == typed))
        {
            return (typed, typed);
        }

        var sweep = sweeps.Find(typed);
        var namesakes = sweeps.Named(typed, onDamage: _ => { });
        return sweep.Id == typed || namesakes.Count == 1
            ? (sweep.Key, sweep.Id)
            : throw new InputException(
                $"{namesakes.Count} sweeps are named {Spelling.Quote(typed)}. Add --all, or give the id of one: " +
                $"{string.Join(", ", namesakes.Select(namesake => namesake.Id))}.");
    }

    /// <summary>For the same reason, an id is not taken for all the sweeps that share its name.</summary>
    private static List<(string Key, string Name)> ChooseAll(SweepStore sweeps, string name)
    {
        var named = sweeps.Named(name, damage => Console.Error.WriteLine(
            $"warning: a sweep whose name cannot be read is left as it is: {damage.Message}"));
        return named.Count > 0
            ? named.ConvertAll(sweep => (sweep.Key, sweep.Id))
            : throw new InputException(
                $"--all takes a name, such as {Spelling.Quote(sweeps.Find(name).Name)}, and not one sweep's id.");
    }
}
