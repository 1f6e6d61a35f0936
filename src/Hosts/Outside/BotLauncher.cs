using System.ComponentModel;
using System.Diagnostics;
using DistSim.Core.Bots;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;

namespace DistSim.Outside;

/// <summary>Starts a bot's command from its list of arguments, with no shell.</summary>
internal static class BotLauncher
{
    /// <summary>Starts and ends each program of a sweep once, so that one that cannot start is reported now.</summary>
    public static void Check(SweepPlan plan)
    {
        foreach (var bot in plan.Bots)
        {
            var mark = ProcessMark.New();
            using var process = Start(bot, plan.Source.Code!.Folder, mark);
            mark.Kill(process);
        }
    }

    /// <exception cref="InputException">It cannot start.</exception>
    public static Process Start(Bot bot, string folder, ProcessMark mark)
    {
        var start = new ProcessStartInfo(Locate(bot, folder), bot.Command.Skip(1))
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(MayHoldASecret).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["DISTSIM_CONCURRENCY"] = $"{bot.Concurrency ?? 1}";
        mark.PutOn(start);
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            var cause = new Win32Exception(error.NativeErrorCode).Message;
            throw CannotStart(bot, $"{cause}. A script must be executable, and its #! line must name a program");
        }
    }

    private static bool MayHoldASecret(string variable) =>
        variable is "DISTSIM_JOURNAL" or "DISTSIM_CERTIFICATE" or "DISTSIM_TOKEN" or "PGPASSWORD";

    private static string Locate(Bot bot, string folder)
    {
        var (program, search) = (bot.Command[0], ProgramSearch.Here);
        var local = Path.GetFullPath(program, folder);
        var file = Path.GetFileName(program) == program
            ? search.OnPath(program) ?? throw CannotStart(bot, $"no program of that name is on the PATH{Hint()}")
            : search.At(local) ?? throw CannotStart(
                bot, File.Exists(local) ? "name its interpreter first" : $"there is no file {Spelling.Quote(local)}");
        return search.FirstMisread(file, bot.Command.Skip(1)) is { } argument
            ? throw CannotStart(bot, $"it is a batch file, so cmd.exe would misread {Spelling.Quote(argument)}")
            : file;

        string Hint() => search.At(local) is not null ? $". For the file beside the sweep, write ./{program}"
            : program.Contains(' ') ? ". No shell splits a command, so give each of its words apart"
            : Python.Names.Contains(program) && Python.Find(search) is { } python ? $". Here Python is '{python}'"
            : "";
    }

    private static InputException CannotStart(Bot bot, string cause) =>
        new(bot.Position, $"cannot start {Spelling.Quote(bot.Command[0])}: {cause}.");
}
