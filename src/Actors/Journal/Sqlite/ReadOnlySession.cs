using Microsoft.Data.Sqlite;

namespace DistSim.Journal.Sqlite;

/// <summary>
/// Reads a journal and creates nothing beside it. An ordinary reader makes a <c>-wal</c> and a <c>-shm</c> file, which
/// fails on a read-only disk, and in a shared folder leaves files that the journal's owner cannot write to.
/// </summary>
internal static class ReadOnlySession
{
    /// <summary>Whether some of a journal is still in its write-ahead log.</summary>
    public static bool HasLog(string file) => new FileInfo(file + "-wal") is { Exists: true, Length: > 0 };

    /// <summary>
    /// A log is read through its writer's index and locks. With no log the file is whole, and is read without locks;
    /// a writer that starts meanwhile changes only its new log at first, and the file's time shows if it got further.
    /// </summary>
    public static SqlSession Open(string file, Database journal)
    {
        var written = File.GetLastWriteTimeUtc(file);
        var hasLog = HasLog(file);
        var names = file.Split(Path.DirectorySeparatorChar).SkipWhile(name => name == "").Select(Uri.EscapeDataString);
        var settings = new SqliteConnectionStringBuilder(journal.ConnectionString)
        {
            DataSource = $"file:/{string.Join('/', names)}?{(hasLog ? "readonly_shm" : "immutable")}=1",
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        };
        return new SqlSession(new SqliteConnection(settings.ToString()), journal.Explain)
        {
            AfterQuery = () =>
            {
                if (!hasLog && File.GetLastWriteTimeUtc(file) != written)
                {
                    throw new JournalException($"{journal.Name} changed while it was being read. Try again.");
                }
            },
        };
    }
}
