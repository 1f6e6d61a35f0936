using System.Data.Common;
using DistSim.Core.Input;
using Npgsql;

namespace DistSim.Journal.Postgres;

/// <summary>A journal that many nodes share.</summary>
internal sealed class PostgresDatabase(NpgsqlConnectionStringBuilder settings, string name) : Database
{
    /// <summary>"DSim", the key of the advisory lock that orders changes to the schema and to the membership.</summary>
    private const int LockKey = 0x4453696D;

    public override string Name => name;

    public override bool IsServed => new NodeRegistry(this).Live().Count > 0;

    public override bool Exists
    {
        get
        {
            using var session = Connect();
            return HasSchema(session);
        }
    }

    public override string Provider => "PostgreSQL.15";

    public override string ConnectionString { get; } = settings.ConnectionString;

    public override long Bytes => Query(
        row => row.GetInt64(0), "SELECT pg_total_relation_size('journal') + pg_total_relation_size('snapshot')")
        .First();

    public override string BeginReading => "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY";

    public static PostgresDatabase Parse(string location) =>
        new(PostgresLocation.Parse(location), Secrets.Remove(location));

    /// <summary>The same journal, through a pool of its own whose connections bear a node's id.</summary>
    public PostgresDatabase As(string applicationName) =>
        new(new NpgsqlConnectionStringBuilder(ConnectionString) { ApplicationName = applicationName }, name);

    /// <summary>The same journal, through a pool that gives up quickly and that play cannot exhaust.</summary>
    public PostgresDatabase Impatient() => new(
        new NpgsqlConnectionStringBuilder(ConnectionString)
        {
            Timeout = 4,
            CommandTimeout = 4,
            CancellationTimeout = -1,
            MaxPoolSize = 2,
            MinPoolSize = 0,
        },
        name);

    public void CloseConnections()
    {
        using var connection = new NpgsqlConnection(ConnectionString);
        NpgsqlConnection.ClearPool(connection);
    }

    public override void OpenToRead()
    {
        if (!Exists)
        {
            throw new InputException($"there is no journal in {Name} yet. Run a sweep or start a node first.");
        }
    }

    public override IDisposable? OpenToWrite()
    {
        Exclusively(session => HasSchema(session)
            ? 0
            : session.Execute($"{Resource.Text("postgres.sql")} INSERT INTO distsim_format VALUES ({Format})"));
        return null;
    }

    /// <summary>Rewriting the tables locks them, so while nodes run the space is only freed for new rows.</summary>
    public override void Compact()
    {
        using var session = Connect(isPatient: true);
        session.Execute("SET lock_timeout = '5s'");
        session.Execute(IsServed ? "VACUUM journal, snapshot" : "VACUUM FULL journal, snapshot");
    }

    /// <summary>Runs a transaction that no other call of this method overlaps, on any node.</summary>
    public T Exclusively<T>(Func<SqlSession, T> work)
    {
        // Returning the connection to its pool rolls back a transaction that did not commit.
        using var session = Connect();
        session.Execute(
            $"""
            BEGIN ISOLATION LEVEL READ COMMITTED;
            SET LOCAL idle_in_transaction_session_timeout = '5s';
            SELECT pg_advisory_xact_lock({LockKey});
            """);
        var result = work(session);
        session.Execute("COMMIT");
        return result;
    }

    public override Exception Explain(DbException error) => error switch
    {
        PostgresException { SqlState: PostgresErrorCodes.InvalidPassword } => new JournalException(
            $"PostgreSQL refused the user name or password for {Name}.", error),
        PostgresException { SqlState: PostgresErrorCodes.InvalidCatalogName } => new JournalException(
            $"the database of {Name} does not exist. Create it with createdb; DistSim creates the tables.", error),
        PostgresException { SqlState: PostgresErrorCodes.DuplicateTable } refusal => new InputException(
            $"{Name} is not a DistSim journal, and {refusal.MessageText}. It was left untouched."),
        PostgresException refusal => new JournalException($"PostgreSQL at {Name} says: {refusal.MessageText}.", error),
        _ => new JournalException($"cannot connect to PostgreSQL at {Name}: {error.GetBaseException().Message}", error),
    };

    protected override DbConnection CreateConnection() => new NpgsqlConnection(ConnectionString);

    private bool HasSchema(SqlSession session)
    {
        // A query of the catalog sees what another node has just created, where to_regclass might use a cache.
        const string Tables =
            "SELECT count(*) FROM pg_tables WHERE tablename = 'distsim_format' AND schemaname = current_schema()";
        if (session.Number(Tables) == 0)
        {
            return false;
        }

        CheckFormat(session.Number("SELECT max(version)::bigint FROM distsim_format"));
        return true;
    }
}
