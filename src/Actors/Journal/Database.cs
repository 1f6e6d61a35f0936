using System.Data.Common;
using System.Text.RegularExpressions;
using DistSim.Core.Input;
using DistSim.Journal.Postgres;
using DistSim.Journal.Sqlite;

namespace DistSim.Journal;

/// <summary>The database that holds a journal.</summary>
internal abstract partial class Database
{
    /// <summary>The journal format that this release writes, and the newest that it reads.</summary>
    public const int Format = 2;

    /// <summary>The format that the journal had when it was last opened. Opening it to write raises that.</summary>
    public long StoredFormat { get; private set; } = Format;

    /// <summary>How the user would name it, without a password.</summary>
    public abstract string Name { get; }

    /// <summary>Whether some process is there to play the sweeps that are ordered.</summary>
    public abstract bool IsServed { get; }

    /// <summary>Whether a journal has been created here. Anything but a journal or nothing is an error.</summary>
    public abstract bool Exists { get; }

    /// <summary>What Akka.Persistence.Sql calls this kind of database.</summary>
    public abstract string Provider { get; }

    public abstract string ConnectionString { get; }

    /// <summary>The space that the journal takes.</summary>
    public abstract long Bytes { get; }

    /// <summary>The statement that begins a transaction whose queries all see the same moment.</summary>
    public abstract string BeginReading { get; }

    /// <param name="location">A file's path, or a PostgreSQL location in any <see cref="LocationSyntax"/>.</param>
    public static Database At(string location) => location.Trim() switch
    {
        "" => throw new InputException("the journal's location is empty."),
        var text when LocationSyntax.IsUrl(text) || LocationSyntax.IsNpgsql(text) || LocationSyntax.IsKeyValue(text) =>
            PostgresDatabase.Parse(text),
        var text when OtherUrl().Match(text) is { Success: true } url => throw new InputException(
            $"a journal is a file or a postgresql:// URL, and {Spelling.Quote(url.Value)} is neither."),

        // As a file's name, a password would show in every listing of its folder.
        var text when (Login().IsMatch(text) || Secrets.Remove(text) != text) && !File.Exists(location) =>
            throw new InputException(
                "the journal's location seems to hold a password, but is in no form that PostgreSQL's clients read. " +
                "Write it as postgresql://USER@HOST/DATABASE or as 'host=HOST dbname=DATABASE'."),
        _ => new SqliteDatabase(location),
    };

    /// <summary>Fails unless this is a journal that this release reads. It writes nothing.</summary>
    public abstract void OpenToRead();

    /// <summary>
    /// Creates the journal on first use, or brings it up to this release's format. Dispose the result once all writing
    /// has stopped.
    /// </summary>
    public abstract IDisposable? OpenToWrite();

    /// <summary>Gives back the space of deleted rows.</summary>
    public abstract void Compact();

    /// <summary>Says in the user's terms what went wrong.</summary>
    public abstract Exception Explain(DbException error);

    /// <summary>Runs one statement. The values are bound to <c>@p0</c>, <c>@p1</c> and so on.</summary>
    /// <returns>The number of rows that it changed.</returns>
    public int Execute(string sql, params object[] values)
    {
        using var session = Connect();
        return session.Execute(sql, values);
    }

    /// <summary>
    /// Streams a query's rows, on a connection that lasts as long as the enumeration. A server counts all that time
    /// against its <c>statement_timeout</c>, so read anything long by <see cref="Pages"/>.
    /// </summary>
    public IEnumerable<T> Query<T>(Func<DbDataReader, T> read, string sql, params object[] values)
    {
        using var session = Connect();
        foreach (var row in session.Query(read, sql, values))
        {
            yield return row;
        }
    }

    /// <param name="isPatient">Whether its statements may take any time, as those over a whole sweep do.</param>
    public abstract SqlSession Connect(bool isPatient = false);

    protected void CheckFormat(long format)
    {
        if (format > Format)
        {
            throw new JournalException(
                $"{Name} has journal format {format}, and this release reads up to format {Format}. " +
                "It was left untouched. Upgrade DistSim to open it.");
        }

        StoredFormat = format;
    }

    [GeneratedRegex(@"^(jdbc:)?[\w+]{2,}://|^jdbc:", RegexOptions.IgnoreCase)]
    private static partial Regex OtherUrl();

    /// <summary>USER:PASSWORD@ with no scheme, or a mistyped one. A drive's letter is no user.</summary>
    [GeneratedRegex(@"^[^/\\:]{2,}:.*@")]
    private static partial Regex Login();
}
