using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Reporting.Replies;
using Spectre.Console;

namespace DistSim.Cli.Terminal;

/// <summary>Writes results to standard output, as JSON or as tables.</summary>
internal static class Output
{
    public static Option<bool> JsonOption { get; } = new("--json") { Description = "Print JSON instead of text." };

    /// <summary>Stands in for standard output where a command is run within another program, as in a test.</summary>
    public static Func<Stream>? Redirection { get; set; }

    public static bool IsTerminal => Redirection is null && !Console.IsOutputRedirected;

    public static Stream Open() => Redirection?.Invoke() ?? Console.OpenStandardOutput();

    /// <summary>Writes one JSON document. A long one may flush the writer as it goes.</summary>
    public static void Json(Action<Utf8JsonWriter> write)
    {
        using var stream = Open();
        using (var json = new Utf8JsonWriter(stream, new() { Encoder = JsonText.Encoder, Indented = IsTerminal }))
        {
            write(json);
        }

        stream.Write("\n"u8);
    }

    public static void Json(Reply reply)
    {
        using var stream = Open();
        reply.WriteTo(stream, IsTerminal ? Reply.Indented : Reply.OneLine);
        stream.Write("\n"u8);
    }

    public static void Json(JsonObject document) => Json(json => document.WriteTo(json));

    /// <summary>Standard output for many lines, which the console would flush one by one.</summary>
    public static StreamWriter Buffered() => new(Open(), bufferSize: 1 << 16);

    /// <summary>
    /// Prints a table. Cells are plain text, and a heading that starts with '>' aligns its column right.
    /// </summary>
    public static void Table(IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<string>> rows)
    {
        var table = new Table().Border(TableBorder.None);
        foreach (var heading in headings)
        {
            var column = new TableColumn(new Text(heading.TrimStart('>'), new Style(decoration: Decoration.Bold)));
            table.AddColumn((heading.StartsWith('>') ? column.RightAligned() : column).PadRight(2));
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Printable(cell))));
        }

        if (IsTerminal)
        {
            AnsiConsole.Write(table);
            return;
        }

        // A file or a pipe gets rows that are never wrapped, with no spaces at their ends.
        using var text = new StringWriter();
        var plain = AnsiConsole.Create(new() { Ansi = AnsiSupport.No, Out = new AnsiConsoleOutput(text) });
        plain.Profile.Width = 1000;
        plain.Write(table);
        Console.Write(string.Join('\n', text.ToString().Split('\n').Select(row => row.TrimEnd())));
    }

    /// <summary>Prints a user's text of several lines, with all but the first indented.</summary>
    public static void Paragraph(string text) =>
        Console.WriteLine(string.Join("\n  | ", text.Split('\n').Select(Printable)));

    public static void Warn(string warning) => Console.Error.WriteLine($"warning: {Printable(warning)}");

    /// <summary>A user's text without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;
}
