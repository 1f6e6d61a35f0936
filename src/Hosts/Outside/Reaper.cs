using System.Diagnostics;
using System.Runtime.InteropServices;

namespace DistSim.Outside;

/// <summary>
/// A second process that ends a node's bots if the node is killed. It waits for the end of a pipe from the node, which
/// comes however the node dies.
/// </summary>
internal static class Reaper
{
    /// <summary>The program's first argument when it is to be a reaper. The second is the mark.</summary>
    public const string Argument = "--reap";

    /// <param name="program">The command that starts this program.</param>
    /// <param name="mark">Of all the node's bots.</param>
    public static Process Start(IReadOnlyList<string> program, ProcessMark mark) => Process.Start(
        new ProcessStartInfo(program[0], [.. program.Skip(1), Argument, mark.Text])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // A runtime that is killed leaves its diagnostic sockets behind.
            Environment = { ["DOTNET_EnableDiagnostics"] = "0" },
        })!;

    public static void Run(ProcessMark mark, Stream node)
    {
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal => signal.Cancel = true);
        node.CopyTo(Stream.Null);
        mark.KillAll();
    }
}
