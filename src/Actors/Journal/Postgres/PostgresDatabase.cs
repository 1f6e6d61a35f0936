using System.Data.Common;
using System.Security.Authentication;
using System.Security.Cryptography;
using DistSim.Core.Input;
using Npgsql;

namespace DistSim.Journal.Postgres;

/// <summary>A journal that many nodes share.</summary>
internal sealed class PostgresDatabase(NpgsqlConnectionStringBuilder settings, string name) : Database
{
    /// <summary>"DSim", the key of the advisory lock that orders changes to the schema and to the membership.</summary>
    private const int LockKey = 0x4453696D;

    private const string NoTimeLimits =
        """
        SELECT set_config(name, '0', false) FROM pg_settings
        WHERE name IN ('statement_timeout', 'transaction_timeout', 'idle_in_transaction_session_timeout')
        """;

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

    /// <inheritdoc cref="PostgresLocation.SessionKind"/>
    private string? SessionKind { get; init; }

    public static PostgresDatabase Parse(string location, ClientEnvironment? environment = null)
    {
        var read = new PostgresLocation(location, environment ?? ClientEnvironment.OfProcess);
        return new PostgresDatabase(read.Settings, Secrets.Remove(location)) { SessionKind = read.SessionKind };
    }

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
        if (!Exists || StoredFormat < Format)
        {
            Exclusively(Install, isPatient: true);
            CheckFormat(Format);
        }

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
    public T Exclusively<T>(Func<SqlSession, T> work, bool isPatient = false)
    {
        // Returning the connection to its pool rolls back a transaction that did not commit.
        using var session = Connect(isPatient);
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
        { InnerException: AuthenticationException } => new JournalException(
            $"cannot trust PostgreSQL at {Name}: TLS failed, or the server's certificate is not from an authority in " +
            $"sslrootcert or not for this host. {error.GetBaseException().Message}",
            error),
        _ when error.GetBaseException() is CryptographicException unreadable => new JournalException(
            $"cannot read the file of sslrootcert, sslcert or sslkey for {Name}: {unreadable.Message}", error),
        _ => new JournalException($"cannot connect to PostgreSQL at {Name}: {error.GetBaseException().Message}", error),
    };

    /// <summary>
    /// Copying, deleting or compacting a sweep is one transaction, which cannot be cut into pages. So a patient session
    /// turns off its own time limits, as pg_dump does. The pool restores them.
    /// </summary>
    public override SqlSession Connect(bool isPatient = false)
    {
        var session = new SqlSession(new NpgsqlConnection(ConnectionString), Explain) { IsPatient = isPatient };
        try
        {
            if (isPatient)
            {
                session.Execute(NoTimeLimits);
            }

            return session;
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    private void CheckSessionKind(SqlSession session)
    {
        var condition = SessionKind switch
        {
            "read-write" => "current_setting('transaction_read_only') = 'off'",
            "read-only" => "current_setting('transaction_read_only') = 'on'",
            "primary" => "NOT pg_is_in_recovery()",
            "standby" => "pg_is_in_recovery()",
            _ => null,
        };
        if (condition is not null && session.Number($"SELECT count(*) WHERE {condition}") == 0)
        {
            throw new JournalException($"PostgreSQL at {Name} is not {SessionKind}, as target_session_attrs demands.");
        }
    }

    /// <summary>Creates the tables or brings them to this release's format, unless another process just has.</summary>
    private int Install(SqlSession session)
    {
        if (!HasSchema(session))
        {
            session.Execute($"{Resource.Text("postgres.sql")} INSERT INTO distsim_format VALUES ({Format})");
        }
        else if (StoredFormat == Format)
        {
            return 0;
        }
        else if (IsServed)
        {
            throw new InputException(
                $"{Name} has journal format {StoredFormat}, and nodes of an earlier release still serve it. " +
                $"Stop them, and run this again to bring it to format {Format}. It was left untouched.");
        }

        // Without their rows, earlier nodes that were only frozen can write no more.
        return session.Execute(
            $"{Resource.Text("format-2.sql")} DELETE FROM distsim_nodes; UPDATE distsim_format SET version = {Format}");
    }

    private bool HasSchema(SqlSession session)
    {
        CheckSessionKind(session);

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
