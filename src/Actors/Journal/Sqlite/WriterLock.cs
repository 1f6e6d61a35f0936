namespace DistSim.Journal.Sqlite;

/// <summary>
/// A lock on a file beside the journal. The operating system frees it when its process ends, however it ends.
/// </summary>
internal static class WriterLock
{
    /// <summary><see cref="IsHeld"/> holds the lock for an instant, so a writer tries more than once.</summary>
    private const int Tries = 5;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(40);

    public static IDisposable Take(string journal, string name)
    {
        var path = journal + ".lock";
        for (var tried = 1; ; tried++)
        {
            try
            {
                return File.OpenHandle(
                    path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose);
            }
            catch (IOException) when (tried < Tries)
            {
                Thread.Sleep(Pause);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new JournalException(
                    IsHeld(journal)
                        ? $"another distsim process is already writing to {name}, and a SQLite journal takes one " +
                          "writer at a time. Wait for it, use another --journal, or share a PostgreSQL journal."
                        : $"cannot create the journal {name}: {error.Message}",
                    error);
            }
        }
    }

    public static bool IsHeld(string journal) => IsLocked(journal + ".lock");

    public static bool IsLocked(string path)
    {
        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error is not (FileNotFoundException or DirectoryNotFoundException or UnauthorizedAccessException);
        }
    }
}
