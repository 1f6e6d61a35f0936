using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Journal;
using DistSim.Reporting;
using DistSim.Reporting.Exports;

namespace DistSim.Cli.Exporting;

/// <summary><c>distsim export</c>.</summary>
internal static class ExportCommand
{
    private static readonly Option<string> Target = new("--output")
    {
        Description = "The file to write, whose ending gives the format. By default, standard output.",
        HelpName = "FILE",
    };

    private static readonly Option<string> TableName = new("--table")
    {
        Description = "What to export. By default games, which has a row for each seat of each game.",
        HelpName = string.Join('|', TableKind.All.Select(kind => kind.Name)),
    };

    private static readonly Option<string> FormatName = new("--format")
    {
        Description = "The format on standard output. By default csv.",
        HelpName = string.Join('|', FileFormat.All.Select(format => format.Name)),
    };

    private static readonly Option<bool> SweepColumn = new("--sweep-column")
    {
        Description = "Begin each row with the sweep's id, so that the tables of several sweeps can be stacked.",
    };

    public static Command Create()
    {
        var command = new Command("export", "Write a sweep's games, moves or results as CSV, Parquet or JSON lines.")
        {
            JournalOption.Sweep,
            Target,
            TableName,
            FormatName,
            JournalOption.Tournament,
            JournalOption.Journal,
            PluginOption.Plugin,
            SweepColumn,
        };
        command.SetAction(ExportAsync);
        return command;
    }

    private static async Task ExportAsync(ParseResult parsed, CancellationToken interrupted)
    {
        var path = parsed.GetValue(Target) is { } given and not "-" ? given : null;
        var kind = parsed.GetValue(TableName) is { } name ? TableKind.Named(name) : TableKind.All[0];
        var format = ChooseFormat(parsed, path);
        if (path is null)
        {
            await using var output = Output.Open();
            await format.WriteAsync(kind.Read(Open(parsed)), output, interrupted);
            return;
        }

        OutputFile.Check(path);
        var rows = await WriteFileAsync(kind.Read(Open(parsed)), format, path, interrupted);
        Console.WriteLine($"{path}: {Figures.Count(rows, "row")}, one for {kind.Row}");
        if (parsed.GetValue(TableName) is null
            && TableKind.Find(Path.GetFileNameWithoutExtension(path)) is { } suggested && suggested != kind)
        {
            Console.Error.WriteLine($"These are the games. For the {suggested.Name}, add --table {suggested.Name}.");
        }
    }

    /// <summary>The ending also keeps a slip of the hand from overwriting a sweep file or a journal's log.</summary>
    private static FileFormat ChooseFormat(ParseResult parsed, string? path)
    {
        var named = parsed.GetValue(FormatName) is { } name ? FileFormat.Named(name) : null;
        if (path is null)
        {
            return named?.Name == "parquet" && Output.IsTerminal
                ? throw new InputException("Parquet is not text. Name a file with --output.")
                : named ?? FileFormat.All[0];
        }

        var endings = string.Join(" or ", (named is null ? FileFormat.All : [named]).Select(each => $".{each.Name}"));
        return FileFormat.Find(Path.GetExtension(path).TrimStart('.')) is { } format && format == (named ?? format)
            ? format
            : throw new InputException($"--output must end in {endings}, but it is {Spelling.Quote(path)}.");
    }

    private static ExportSource Open(ParseResult parsed)
    {
        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        var report = new SweepReport(sweeps, sweep);
        if (report.Status.State != SweepState.Finished)
        {
            Console.Error.WriteLine($"warning: {sweep.Id} is {report.State}, so this is only what it has counted.");
        }

        var plans = sweeps.Plans(sweep, PluginOption.Catalog(parsed));
        return new ExportSource(sweeps, report, (block, game) => GameStory.Tell(plans, block, game))
        {
            OnlyTournament = JournalOption.ReadTournament(parsed, sweep),
            NamesSweep = parsed.GetValue(SweepColumn),
        };
    }

    private static async Task<long> WriteFileAsync(
        Table table, FileFormat format, string path, CancellationToken interrupted)
    {
        try
        {
            using var file = new PendingFile(path);
            var rows = await format.WriteAsync(table, file.Stream, interrupted);
            file.Commit();
            return rows;
        }
        catch (Exception error) when (error is UnauthorizedAccessException or (IOException and not JournalException))
        {
            throw new IOException($"cannot write {path}, so nothing was changed: {error.Message}");
        }
        catch (ArgumentOutOfRangeException error) when (error.ParamName == "value")
        {
            // This is how .NET reports EFBIG.
            throw new IOException($"cannot write {path}, so nothing was changed: it is larger than a file may be.");
        }
    }
}
