using System.ComponentModel;
using System.Diagnostics;

namespace DistSim.Outside;

/// <summary>Finds out what Python is called on this machine.</summary>
internal static class Python
{
    /// <summary>Its name in the ready sweeps.</summary>
    public const string UsualName = "python3";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    public static IReadOnlyList<string> Names { get; } = [UsualName, "python", "py"];

    /// <summary>
    /// The first name that starts Python 3.8 or later, or null. Each is tried, because <c>python</c> may be Python 2,
    /// and on Windows <c>python3</c> may only point to the Store.
    /// </summary>
    public static string? Find(ProgramSearch search) =>
        Names.FirstOrDefault(name => search.OnPath(name) is { } file && Works(file));

    private static bool Works(string file)
    {
        try
        {
            // The check goes by standard input, since a batch file's arguments would pass through a shell.
            using var process = Process.Start(new ProcessStartInfo(file, "-")
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            process.StandardInput.BaseStream.Write("import sys; sys.exit(sys.version_info < (3, 8))"u8);
            process.StandardInput.Close();
            var hasExited = process.WaitForExit(Patience);
            process.Kill(entireProcessTree: !hasExited);
            return hasExited && process.ExitCode == 0;
        }
        catch (Exception error) when (error is Win32Exception or IOException)
        {
            return false;
        }
    }
}
