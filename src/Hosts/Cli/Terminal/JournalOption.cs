using System.CommandLine;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Journal;

namespace DistSim.Cli.Terminal;

/// <summary>How a command line names a journal, a sweep in it, and a tournament of that.</summary>
internal static class JournalOption
{
    private const string Variable = "DISTSIM_JOURNAL";

    public static Option<string> Journal { get; } = new("--journal")
    {
        Description = $"A SQLite file or a postgresql:// URL. By default ${Variable}, then distsim.db.",
        HelpName = "PATH|URL",
    };

    public static Argument<string> Sweep { get; } = new("SWEEP")
    {
        Description = "A sweep's id, or a name for the newest sweep of that name.",
    };

    public static Option<int?> Tournament { get; } = NumberOption.Whole<int>(
        "--tournament", "Only this tournament. They count from 0, in the grid's order.", 0, int.MaxValue);

    public static Database Database(ParseResult parsed) => DistSim.Journal.Database.At(
        parsed.GetValue(Journal) ?? (Environment.GetEnvironmentVariable(Variable) is [_, ..] set ? set : "distsim.db"));

    public static SweepStore Open(ParseResult parsed)
    {
        var database = Database(parsed);
        database.OpenToRead();
        return new SweepStore(database);
    }

    public static (SweepStore Sweeps, SweepOutline Sweep) OpenSweep(ParseResult parsed)
    {
        var sweeps = Open(parsed);
        return (sweeps, sweeps.Find(parsed.GetRequiredValue(Sweep)));
    }

    public static int? ReadTournament(ParseResult parsed, SweepOutline sweep) =>
        parsed.GetValue(Tournament) is var index && index >= sweep.Tournaments
            ? throw new InputException($"{sweep.Id} has the tournaments 0 to {sweep.Tournaments - 1}, and not {index}.")
            : index;

    /// <summary>
    /// The option as it would be typed again, with a space before it; or nothing if it was not given.
    /// </summary>
    public static string Repeat(ParseResult parsed) =>
        parsed.GetValue(Journal) is { } location ? $" --journal {Shell.Quote(Secrets.Remove(location))}" : "";
}
