using System.Data.Common;
using DistSim.Core.Input;
using Microsoft.Data.Sqlite;

namespace DistSim.Journal.Sqlite;

/// <summary>A journal in one file, with one writer and any number of readers.</summary>
/// <param name="path">As the user gave it.</param>
/// <param name="patience">The seconds that a statement waits for a lock.</param>
internal sealed class SqliteDatabase(string path, int patience = 30) : Database
{
    /// <summary>"DSim", which marks the file's header as ours.</summary>
    private const int ApplicationId = 0x4453696D;

    private const int Busy = 5;
    private const int ReadOnly = 8;
    private const int IoError = 10;
    private const int Corrupt = 11;
    private const int Full = 13;
    private const int CannotOpen = 14;
    private const int NotADatabase = 26;

    private readonly string _file = Resolve(path);

    /// <summary>Why this process may only read. It is first asked once the file exists.</summary>
    private readonly Lazy<string?> _obstacle = new(() => WriteAccess.Obstacle(Resolve(path)));

    public override string Name => path;

    public override bool IsServed => WriterLock.IsHeld(_file);

    public override bool Exists => !IsBlank();

    public override string Provider => "SQLite.MS";

    public override string ConnectionString { get; } = new SqliteConnectionStringBuilder
    {
        DataSource = Resolve(path),
        Mode = SqliteOpenMode.ReadWrite,
        DefaultTimeout = patience,
    }.ToString();

    public override long Bytes => Query(
        row => row.GetInt64(0), "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size").First();

    public override string BeginReading => "BEGIN";

    /// <summary>
    /// Whether a file begins as SQLite's do. Ask before connecting to it, since closing a file drops this process's
    /// locks on it.
    /// </summary>
    public static bool IsDatabaseFile(string path)
    {
        var mark = "SQLite format 3\0"u8;
        if (new FileInfo(Resolve(path)) is not { Exists: true } file || file.Length < mark.Length)
        {
            return false;
        }

        using var handle = File.OpenHandle(path, share: FileShare.ReadWrite);
        Span<byte> start = stackalloc byte[mark.Length];
        RandomAccess.Read(handle, start, fileOffset: 0);
        return start.SequenceEqual(mark);
    }

    /// <summary>The same journal, through a pool that gives up sooner and that play does not share.</summary>
    public SqliteDatabase Impatient() => new(path, patience: 10);

    /// <summary>
    /// Closing the last connection folds the write-ahead log into the file, which can then be copied alone.
    /// </summary>
    public void CloseConnections()
    {
        using var connection = new SqliteConnection(ConnectionString);
        SqliteConnection.ClearPool(connection);
    }

    public override void OpenToRead()
    {
        if (IsBlank())
        {
            throw new InputException($"there is no journal at {path}. Run a sweep first, or name one with --journal.");
        }
    }

    public override IDisposable OpenToWrite()
    {
        // Looking first means that not even a lock is left beside someone else's file.
        IsBlank();
        CreateFolder();
        if (WriteAccess.Obstacle(_file) is { } obstacle)
        {
            throw CannotWrite(obstacle);
        }

        var writer = WriterLock.Take(_file, path);
        try
        {
            RemoveOthersSideFiles();
            if (IsBlank())
            {
                File.WriteAllBytes(_file, []);
                Install($"PRAGMA application_id = {ApplicationId}; {Resource.Text("sqlite.sql")}");
            }
            else if (StoredFormat < Format)
            {
                Install(basis: "");
            }

            Execute("PRAGMA journal_mode = WAL");
            return new Writing(this, writer);
        }
        catch
        {
            writer.Dispose();
            throw;
        }
    }

    public override void Compact() => Execute("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)");

    public override Exception Explain(DbException error) => (error as SqliteException)?.SqliteErrorCode switch
    {
        NotADatabase => NoJournal(),
        ReadOnly when _obstacle.Value is { } obstacle => CannotWrite(obstacle),
        Busy => new JournalException($"another program has kept {path} locked for {patience} seconds.", error),
        IoError or CannotOpen when _obstacle.Value is { } obstacle && File.Exists(_file + "-wal") =>
            new JournalException(
                $"cannot read {path} together with its -wal file: {obstacle}. Copy both to a local disk.", error),
        Full or IoError => new JournalException(
            $"cannot write to {path}: the disk is full, or refuses the write. What was stored is safe. " +
            "Make room, then run the same command to resume.",
            error),
        Corrupt => new JournalException($"{path} is damaged: SQLite cannot read it.", error),
        _ => new JournalException($"cannot use the journal {path}: {error.Message}", error),
    };

    public override SqlSession Connect(bool isPatient = false) => _obstacle.Value is null
        ? new SqlSession(new SqliteConnection(ConnectionString), Explain) { IsPatient = isPatient }
        : ReadOnlySession.Open(_file, this);

    /// <summary>Follows a link, so that two names for one journal share one lock.</summary>
    private static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    /// <summary>Whether there is nothing here yet. Anything other than that or a journal is an error.</summary>
    private bool IsBlank()
    {
        if (Directory.Exists(_file))
        {
            throw new InputException($"{path} is a folder, and a journal is a file.");
        }

        if (!File.Exists(_file) || new FileInfo(_file).Length == 0)
        {
            return true;
        }

        using var session = Connect();
        if (session.Number("PRAGMA application_id") == ApplicationId)
        {
            CheckFormat(session.Number("PRAGMA user_version"));
            return false;
        }

        // A crash during creation rolls back to an empty file. SQLite also takes a file of one byte for empty.
        return new FileInfo(_file).Length == 0 ? true : throw NoJournal();
    }

    private void CreateFolder()
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_file)!);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new JournalException($"cannot create the journal {path}: {error.Message}", error);
        }
    }

    /// <summary>
    /// Another user's SQLite program may have left these after reading, and SQLite would then refuse to write.
    /// </summary>
    private void RemoveOthersSideFiles()
    {
        foreach (var side in ((string[])[_file + "-wal", _file + "-shm"]).Where(WriteAccess.IsDenied))
        {
            CloseConnections();
            if (ReadOnlySession.HasLog(_file) || !TryDelete(side))
            {
                throw CannotWrite($"{side} belongs to another user");
            }
        }

        static bool TryDelete(string file)
        {
            try
            {
                File.Delete(file);
                return true;
            }
            catch (UnauthorizedAccessException)
            {
                return false;
            }
        }
    }

    /// <summary>Brings the file to this release's format in one transaction, which a crash undoes whole.</summary>
    /// <param name="basis">What makes it a journal of format 1, unless it is one.</param>
    private void Install(string basis)
    {
        using var session = Connect(isPatient: true);
        session.InTransaction("BEGIN IMMEDIATE", () =>
            session.Execute($"{basis} {Resource.Text("format-2.sql")} PRAGMA user_version = {Format};"));
        CheckFormat(Format);
    }

    private JournalException CannotWrite(string obstacle) =>
        new($"cannot write to {path}: {obstacle}. Use a journal on a local disk of your own, or PostgreSQL.");

    private InputException NoJournal() => new($"{path} is not a DistSim journal. It was left untouched.");

    private sealed class Writing(SqliteDatabase database, IDisposable writer) : IDisposable
    {
        public void Dispose()
        {
            database.CloseConnections();
            writer.Dispose();
        }
    }
}
