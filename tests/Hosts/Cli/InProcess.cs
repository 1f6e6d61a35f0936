using System.Text;
using System.Text.Json.Nodes;
using DistSim.Cli.Terminal;
using DistSim.Testing;

namespace DistSim.Cli.Tests;

/// <summary>What a command printed, and how it ended.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public Outcome Succeeds() =>
        ExitCode == 0 ? this : throw new InvalidOperationException($"Exit code {ExitCode}:\n{Errors}\n{Output}");

    public JsonNode Json() => JsonNode.Parse(Succeeds().Output)!;
}

/// <summary>
/// Runs a command line in this process, which saves starting the program. A test of signals, bots, or locks between
/// processes needs <see cref="Workspace.Start"/>.
/// </summary>
internal static class InProcess
{
    /// <summary>A process has only one console and one current folder.</summary>
    private static readonly Lock Turn = new();

    public static Outcome Run(this Workspace workspace, params string[] arguments) =>
        workspace.RunWithInput("", arguments);

    public static Outcome RunWithInput(this Workspace workspace, string input, params string[] arguments)
    {
        lock (Turn)
        {
            var (folder, console, errorConsole) = (Environment.CurrentDirectory, Console.Out, Console.Error);
            using var output = new KeptStream();
            using var errors = new StringWriter();
            try
            {
                Environment.SetEnvironmentVariable("DISTSIM_JOURNAL", null);
                Environment.CurrentDirectory = workspace.Folder;
                Output.Redirection = () => output;
                Console.SetOut(new StreamWriter(output) { AutoFlush = true });
                Console.SetError(errors);
                Console.SetIn(new StringReader(input));
                var exitCode = Task.Run(() => Shell.RunAsync(Commands.Root(), arguments)).Result;
                return new Outcome(exitCode, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
            }
            finally
            {
                Environment.CurrentDirectory = folder;
                Console.SetOut(console);
                Console.SetError(errorConsole);
            }
        }
    }

    /// <summary>Like standard output, it stays open when a command has done with it.</summary>
    private sealed class KeptStream : MemoryStream
    {
        public override void Close()
        {
        }
    }
}
