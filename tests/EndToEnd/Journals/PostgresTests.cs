using DistSim.Core.Input;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Journal.Postgres;
using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Journals;

public sealed class PostgresTests(TlsServer tls) : IClassFixture<TlsServer>
{
    [Theory]
    [InlineData("sslmode=require", "", true)]
    [InlineData("sslmode=require sslrootcert=@/right.pem", "", true)]
    [InlineData("sslmode=require sslrootcert=@/wrong.pem", "", false)]
    [InlineData("sslmode=require sslrootcert=@/absent.pem", "", true)]
    [InlineData("sslmode=require", "PGSSLROOTCERT=@/wrong.pem", false)]
    [InlineData("sslmode=verify-ca sslrootcert=@/right.pem host=localhost", "", true)]
    [InlineData("sslmode=verify-full sslrootcert=@/right.pem host=localhost", "", false)]
    [InlineData("sslmode=verify-full sslrootcert=@/absent.pem", "", false)]
    [InlineData("sslmode=verify-ca", "", false)]
    [InlineData("", "PGSSLMODE=verify-full", false)]
    [InlineData("sslrootcert=@/right.pem", "PGSSLMODE=verify-full", true)]
    [InlineData("sslmode=disable", "PGSSLMODE=verify-full", true)]
    [InlineData("sslmode=disable", "PGCHANNELBINDING=require", false)]
    [InlineData("channel_binding=require", "", true)]
    [InlineData("keepalives=1 keepalives_idle=30 keepalives_interval=10 keepalives_count=5", "", true)]
    [InlineData("keepalives_interval=10", "PGCLIENTENCODING=LATIN1", true)]
    [InlineData("target_session_attrs=read-write", "", true)]
    [InlineData("target_session_attrs=prefer-standby", "", true)]
    [InlineData("", "PGTARGETSESSIONATTRS=standby", false)]
    [InlineData("target_session_attrs=read-only", "", false)]
    [InlineData("target_session_attrs=read-write options='-c default_transaction_read_only=on'", "", false)]
    [InlineData("host=127.0.0.1,localhost target_session_attrs=primary", "", true)]
    [InlineData("host=unused.invalid hostaddr=127.0.0.1", "", true)]
    public void Location_ConnectsExactlyWhenPsqlDoes(string parameters, string variable, bool connects)
    {
        var location = $"dbname=postgres {parameters.Replace("@", tls.Folder)}".Trim();
        var variables = Variables(variable);
        using var psql = new Child(["psql", "-Xw", "-c", "SELECT 1", location], tls.Folder, variables);

        var error = Record.Exception(
            () => PostgresDatabase.Parse(location, new ClientEnvironment(variables.GetValueOrDefault)).Exists);

        Assert.True(connects == (psql.ExitCode == 0), psql.Errors);
        Assert.True(connects ? error is null : error is InputException or JournalException, error?.ToString());
    }

    [Theory]
    [InlineData("sslrootcert=system", "", "wrong", "cannot trust")]
    [InlineData("sslrootcert=system", "", "right", "no journal in")]
    [InlineData("sslrootcert=system", "PGSSLROOTCERT=@/right.pem", "wrong", "cannot trust")]
    [InlineData("sslrootcert=system", "PGSSLROOTCERT=", "right", "no journal in")]
    [InlineData("", "PGSSLROOTCERT=system", "right", "no journal in")]
    public void SystemsAuthorities_AreTrusted_AndNoOthers(string parameter, string variable, string system, string says)
    {
        var variables = Variables(variable);
        variables["SSL_CERT_FILE"] = Path.Combine(tls.Folder, $"{system}.pem");
        using var workspace = new Workspace();
        using var status = new Child(
            [workspace.Program, "status", "--journal", $"dbname=postgres {parameter}"], workspace.Folder, variables);

        Assert.NotEqual(0, status.ExitCode);
        Assert.Contains(says, status.Errors);
    }

    [Fact]
    public void StatementTimeout_EndsNeitherASlowReader_NorAPatientSession()
    {
        var url = tls.Server.CreateDatabase();
        var writer = new EventStore(Database.At(url));
        writer.Database.OpenToWrite();
        for (var last = 0; last < 40; last++)
        {
            writer.TryAppend("s", last, new SweepFailed { Reason = new string('x', 1 << 20) });
        }

        var limited = Database.At($"{url}?options=-c%20statement_timeout%3D1s");
        using var patient = limited.Connect(isPatient: true);

        // More than the sockets' buffers hold is still to come while the reader waits out the limit.
        var read = new EventStore(limited).Read<SweepFailed>(StreamRange.Only("s"))
            .Count(stored => stored.Header.Sequence > 1 || patient.Number("SELECT count(*) FROM pg_sleep(1.2)") == 1);

        Assert.Equal(40, read);
    }

    private Dictionary<string, string> Variables(string extra)
    {
        var variables = new Dictionary<string, string>
        {
            ["HOME"] = tls.Folder,
            ["PGHOST"] = "127.0.0.1",
            ["PGPORT"] = $"{tls.Server.Port}",
            ["PGUSER"] = "distsim",
            ["PGPASSWORD"] = PostgresServer.Password,
        };
        if (extra.Split('=') is [var name, var value])
        {
            variables[name] = value.Replace("@", tls.Folder);
        }

        return variables;
    }
}
