using System.Data.Common;

namespace DistSim.Journal;

/// <summary>One connection, whose errors come out in the user's terms.</summary>
internal sealed class SqlSession : IDisposable
{
    private readonly DbConnection _connection;
    private readonly Func<DbException, Exception> _explain;

    public SqlSession(DbConnection connection, Func<DbException, Exception> explain)
    {
        _connection = connection;
        _explain = explain;
        try
        {
            connection.Open();
        }
        catch (Exception error)
        {
            connection.Dispose();
            throw Translate(error);
        }
    }

    /// <summary>Whether statements have no time limit.</summary>
    public bool IsPatient { get; init; }

    /// <summary>Runs after a query's last row, and throws if the rows cannot be trusted.</summary>
    public Action? AfterQuery { get; init; }

    /// <inheritdoc cref="Database.Execute"/>
    public int Execute(string sql, params object[] values)
    {
        using var command = Command(sql, values);
        return Guard(command.ExecuteNonQuery);
    }

    public long Number(string sql, params object[] values) => Query(row => row.GetInt64(0), sql, values).First();

    public IEnumerable<T> Query<T>(Func<DbDataReader, T> read, string sql, params object[] values)
    {
        using var command = Command(sql, values);
        using var rows = Guard(command.ExecuteReader);
        Func<bool> next = rows.Read;
        while (Guard(next))
        {
            yield return read(rows);
        }

        AfterQuery?.Invoke();
    }

    /// <summary>Commits all that some work does on this connection, or none of it.</summary>
    public void InTransaction(string begin, Action work)
    {
        Execute(begin);
        try
        {
            work();
        }
        catch
        {
            TryRollBack();
            throw;
        }

        Execute("COMMIT");
    }

    public void Dispose() => _connection.Dispose();

    private void TryRollBack()
    {
        try
        {
            Execute("ROLLBACK");
        }
        catch (JournalException)
        {
            // A full disk or a lost connection has rolled it back already, and is the error to report.
        }
    }

    private DbCommand Command(string sql, object[] values)
    {
        var command = _connection.CreateCommand();
        command.CommandText = sql;
        command.CommandTimeout = IsPatient ? 0 : command.CommandTimeout;
        foreach (var (index, value) in values.Index())
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = $"@p{index}";
            parameter.Value = value;
            command.Parameters.Add(parameter);
        }

        return command;
    }

    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error)
        {
            throw Translate(error);
        }
    }

    /// <summary>
    /// Drivers also fail with socket, time-out and state errors, which are no <see cref="DbException"/>.
    /// </summary>
    private Exception Translate(Exception error) => _explain(error as DbException ?? new DriverException(error));

    private sealed class DriverException(Exception cause) : DbException(cause.Message, cause);
}
