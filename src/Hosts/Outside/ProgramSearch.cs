namespace DistSim.Outside;

/// <summary>
/// Finds a program's file as a shell would. The runtime would try its own folder and the current one first, and on
/// Windows no ending but <c>.exe</c>.
/// </summary>
/// <param name="isWindows">Whose rules apply.</param>
/// <param name="variable">Gives the value of an environment variable.</param>
internal sealed class ProgramSearch(bool isWindows, Func<string, string?> variable)
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>What Windows starts by itself. The other endings in <c>PATHEXT</c> need a shell to open them.</summary>
    private static readonly string[] Startable = [".com", ".exe", ".bat", ".cmd"];

    public static ProgramSearch Here { get; } = new(OperatingSystem.IsWindows(), Environment.GetEnvironmentVariable);

    private IEnumerable<string> Endings => variable("PATHEXT") is [_, ..] listed
        ? listed.ToLowerInvariant().Split(';', StringSplitOptions.TrimEntries).Intersect(Startable)
        : Startable;

    /// <summary>The first program of this name on the <c>PATH</c>, or null.</summary>
    public string? OnPath(string name) => (variable("PATH") ?? "")
        .Split(isWindows ? ';' : ':', StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => At(Path.GetFullPath(Path.Combine(isWindows ? folder.Replace("\"", "") : folder, name))))
        .FirstOrDefault(file => file is not null && MayRun(file));

    /// <summary>
    /// The file that a program's path stands for, or null. On Windows one with no ending is no program: beside
    /// <c>npx.cmd</c> lies <c>npx</c>, a script for Unix.
    /// </summary>
    public string? At(string path) => !isWindows || Startable.Contains(EndingOf(path))
        ? File.Exists(path) ? path : null
        : Endings.Select(ending => path + ending).FirstOrDefault(File.Exists);

    /// <summary>The first argument with a character that <c>cmd.exe</c> obeys, if this is a batch file.</summary>
    public string? FirstMisread(string file, IEnumerable<string> arguments) =>
        isWindows && EndingOf(file) is ".bat" or ".cmd"
            ? arguments.FirstOrDefault(argument => argument.Any("&|<>^%\"\r\n".Contains))
            : null;

    private static string EndingOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    private bool MayRun(string file) =>
        isWindows || OperatingSystem.IsWindows() || (File.GetUnixFileMode(file) & Executable) != 0;
}
