using System.CommandLine;
using DistSim.Actors.Journal;
using DistSim.Core.Sweeps;

namespace DistSim.Cli.Terminal;

/// <summary>How a command line names a journal, and a sweep in it.</summary>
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

    public static Database Database(ParseResult parsed) => Actors.Journal.Database.At(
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

    /// <summary>
    /// The option as it would be typed again, with a space before it; or nothing if it was not given.
    /// </summary>
    public static string Repeat(ParseResult parsed) =>
        parsed.GetValue(Journal) is { } location ? $" --journal {Shell.Quote(Secrets.Remove(location))}" : "";
}
