using System.Runtime.InteropServices;
using System.Text;

namespace DistSim.Journal.Sqlite;

/// <summary>
/// Finds out whether this process can safely write to a journal. It never opens the journal, since closing a file
/// drops the process's locks on it.
/// </summary>
internal static class WriteAccess
{
    private const int MayWrite = 2;

    /// <summary>Why it cannot, or null if it can.</summary>
    public static string? Obstacle(string journal)
    {
        var folder = Path.GetDirectoryName(journal)!;
        return IsDenied(journal) ? "the file is read-only for this user"
            : IsDenied(folder) ? "its folder is read-only for this user"
            : !LocksWork(folder) ? "file locks do not work in its folder, so two writers could damage it"
            : null;
    }

    /// <summary>Whether a file or folder exists and may not be written, by its permissions or by its disk's.</summary>
    public static bool IsDenied(string path) => Path.Exists(path) && (OperatingSystem.IsWindows()
        ? File.Exists(path) && new FileInfo(path).IsReadOnly
        : Access(Encoding.UTF8.GetBytes(path + '\0'), MayWrite) != 0);

    /// <summary>
    /// Tries both kinds on a scratch file: SQLite's locks on bytes, and <see cref="WriterLock"/>'s on a whole file,
    /// whose failure .NET passes over in silence.
    /// </summary>
    private static bool LocksWork(string folder)
    {
        var path = Path.Combine(folder, $".distsim-{Path.GetRandomFileName()}");
        try
        {
            using (var shared = Scratch(FileShare.ReadWrite))
            {
                if (!OperatingSystem.IsMacOS() && Fails(shared.Lock))
                {
                    return false;
                }
            }

            using var exclusive = Scratch(FileShare.None);
            return WriterLock.IsLocked(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A full disk or a missing folder says nothing about locks, and is reported when it is met.
            return true;
        }

        FileStream Scratch(FileShare share) =>
            new(path, FileMode.CreateNew, FileAccess.Write, share, bufferSize: 0, FileOptions.DeleteOnClose);

        static bool Fails(Action<long, long> lockBytes)
        {
            try
            {
                lockBytes(0, 1);
                return false;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                return true;
            }
        }
    }

    [DllImport("libc", EntryPoint = "access")]
    private static extern int Access(byte[] path, int mode);
}
