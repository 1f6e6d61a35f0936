using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace DistSim.Outside;

/// <summary>
/// A unique value in a bot's environment, which all that the bot starts inherits. On Linux it finds those processes
/// even after their parent has gone. Elsewhere only a living bot's descendants are found.
/// </summary>
internal readonly record struct ProcessMark(string Text)
{
    private const string Variable = "DISTSIM_BOT";

    /// <summary>A process may start another between being found and being killed.</summary>
    private const int MostSweeps = 20;

    public static ProcessMark New() => new($"{Guid.NewGuid():N}/");

    /// <summary>A mark that <see cref="KillAll"/> on this one also finds.</summary>
    public ProcessMark Within(long number) => new($"{Text}{number}/");

    public void PutOn(ProcessStartInfo start) => start.Environment[Variable] = Text;

    /// <summary>Ends a process that bears this mark, and all that it has started.</summary>
    public void Kill(Process process)
    {
        TryKill(process, withDescendants: true);
        KillAll();
        process.WaitForExit(TimeSpan.FromSeconds(1));
    }

    public void KillAll()
    {
        var entry = Encoding.ASCII.GetBytes($"{Variable}={Text}");
        var killed = new HashSet<int>();
        for (var sweep = 0; sweep < MostSweeps && OperatingSystem.IsLinux(); sweep++)
        {
            var found = ProcessIds().Where(id => !killed.Contains(id) && Bears(id, entry)).ToList();
            if (found.Count == 0)
            {
                return;
            }

            killed.UnionWith(found);
            found.ForEach(Kill);
        }
    }

    private static IEnumerable<int> ProcessIds() => Directory
        .EnumerateDirectories("/proc")
        .Select(folder => int.TryParse(Path.GetFileName(folder), out var id) ? id : 0)
        .Where(id => id > 0);

    private static bool Bears(int id, byte[] entry)
    {
        try
        {
            return File.ReadAllBytes($"/proc/{id}/environ").AsSpan().IndexOf(entry) >= 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false; // It has ended, or is another user's.
        }
    }

    private static void Kill(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            TryKill(process, withDescendants: false);
        }
        catch (ArgumentException)
        {
            // It ended by itself.
        }
    }

    private static void TryKill(Process process, bool withDescendants)
    {
        try
        {
            process.Kill(withDescendants);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It ended by itself, or has made itself another user's.
        }
    }
}
