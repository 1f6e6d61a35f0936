using DistSim.Core.Input;
using DistSim.Journal.Postgres;
using Npgsql;

namespace DistSim.Actors.Tests.Journal;

/// <summary>These connect to nothing. The end-to-end tests compare real connections with psql's.</summary>
public sealed class PostgresLocationTests : IDisposable
{
    private readonly DirectoryInfo _home = Directory.CreateTempSubdirectory("distsim-test-");

    public void Dispose() => _home.Delete(recursive: true);

    [Theory]
    [InlineData("postgresql://[2001:db8::1234]/runs", "", "Host=2001:db8::1234;Port=5432;Database=runs")]
    [InlineData("postgresql://%2Frun%2Fdb/runs?sslmode=require", "", "Host=/run/db;SSL Mode=Disable")]
    [InlineData("postgresql:///runs?host=db&port=6000", "", "Host=db;Port=6000")]
    [InlineData("postgresql://:6001", "", "Host=localhost;Port=6001")]
    [InlineData("postgresql://a:6000,b,[::1]:7/runs", "PGPORT=1", "Host=a,b:5432,[::1]:7;Port=6000")]
    [InlineData("postgresql://a,b?target_session_attrs=primary", "", "Host=a,b;Target Session Attributes=primary")]
    [InlineData("host=a,b port=6000", "", "Host=a,b;Port=6000")]
    [InlineData("host=db hostaddr=127.0.0.2", "", "Host=127.0.0.2")]
    [InlineData("postgresql://db?options=-c%20geqo%3Doff&ssl=true", "", "Options='-c geqo=off';SSL Mode=Require")]
    [InlineData("postgresql://", "PGHOST=db PGPORT=6000 PGDATABASE=runs", "Host=db;Port=6000;Database=runs")]
    [InlineData("host=a sslmode=disable sslcrl=''", "PGHOST=b PGSSLMODE=require PGSSLCRL=c", "Host=a;SSL Mode=Disable")]
    [InlineData("host=db requiressl=1", "PGSSLMODE=disable", "SSL Mode=Require")]
    [InlineData("host=db", "PGSSLMODE=verify-full PGREQUIRESSL=1", "SSL Mode=VerifyFull")]
    [InlineData("host=db sslrootcert=system", "", "SSL Mode=VerifyFull")]
    [InlineData("host=db sslmode=verify-ca", "", "SSL Mode=VerifyFull")]
    [InlineData("host=db connect_timeout=-1 fallback_application_name=a", "PGAPPNAME=b", "Timeout=0;ApplicationName=b")]
    [InlineData("host=db keepalives_idle=30 keepalives_interval=5", "", "TcpKeepAliveTime=30;TcpKeepAliveInterval=5")]
    [InlineData("host=db", "PGPORT=6000 PGREQUIREAUTH=md5,scram-sha-256", "Port=6000;Require Auth=MD5,ScramSHA256")]
    [InlineData("host=db require_auth=!password,!none", "", "Require Auth=!Password,!None")]
    [InlineData("host=db keepalives=0 keepalives_idle=30", "", "TcpKeepAlive=false;TcpKeepAliveTime=0")]
    [InlineData("postgresql://db?Maximum%20Pool%20Size=3&SSLMode=VerifyFull", "", "MaxPoolSize=3;SSL Mode=VerifyFull")]
    [InlineData("Host=db;SSL Mode=Require", "PGSSLMODE=disable", "SSL Mode=Require")]
    [InlineData("Host=db;Username=ann", "PGPORT=1 PGSSLMODE=verify-full", "Port=5432;SSL Mode=VerifyFull")]
    public void Location_MeansWhatLibpqsManualSays(string location, string variables, string expected)
    {
        var (wanted, settings) = (new NpgsqlConnectionStringBuilder(expected), Read(location, variables));

        Assert.All(wanted.Keys.Where(wanted.ShouldSerialize), key => Assert.Equal(wanted[key], settings[key]));
        Assert.NotEmpty(wanted.ConnectionString);
    }

    [Theory]
    [InlineData("host=db sslcrl=list", "", "cannot honour PostgreSQL's parameter sslcrl")]
    [InlineData("host=db", "PGREQUIREPEER=postgres", "cannot honour PostgreSQL's variable PGREQUIREPEER")]
    [InlineData("host=db ssl_min_protocol_version=TLSv1.3", "", "ssl_min_protocol_version, except as")]
    [InlineData("host=db hostaddr=127.0.0.1 sslmode=verify-full", "", "cannot honour hostaddr")]
    [InlineData("host=db sslmod=require", "", "'sslmode'")]
    [InlineData("host=db sslmode=3", "", "parameter sslmode is not valid")]
    [InlineData("host=db target_session_attrs=best", "", "target_session_attrs is not valid")]
    [InlineData("host=db", "PGPORT=70000", "variable PGPORT is not valid")]
    [InlineData("host=a,b,c port=1,2", "", "same length")]
    [InlineData("host=db sslrootcert=system sslmode=require", "", "needs sslmode=verify-full")]
    [InlineData("host=db sslrootcert=absent.pem sslmode=verify-ca", "", "no file 'absent.pem'")]
    [InlineData("host=db sslnegotiation=direct", "", "sslnegotiation=direct needs")]
    [InlineData("service=absent", "", "service 'absent' is not defined")]
    public void Parameter_ThatCannotBeHonoured_IsRefusedByName(string location, string variables, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(location, variables)).Message);

    [Fact]
    public void Service_RanksBetweenTheLocationAndTheVariables()
    {
        File.WriteAllText(
            Path.Combine(_home.FullName, ".pg_service.conf"),
            "[other]\nuser=bob\n\n[lab]\r\n# The lab's server\r\nhost=db\r\ndbname=runs\r\n[last]\nport=1\n");

        var settings = Read("dbname=mine", "PGSERVICE=lab PGHOST=elsewhere PGUSER=ann");

        Assert.Equal(("db", 5432, "mine", "ann"), (settings.Host, settings.Port, settings.Database, settings.Username));
    }

    [Fact]
    public void DefaultRootFile_MakesRequireVerify_AndARevocationListIsNotPassedOver()
    {
        var folder = _home.CreateSubdirectory(".postgresql").FullName;
        File.WriteAllText(Path.Combine(folder, "root.crt"), "");
        Assert.Equal(SslMode.VerifyCA, Read("host=db sslmode=require", "").SslMode);
        Assert.Equal(SslMode.Require, Read("Host=db;SSL Mode=Require;Trust Server Certificate=true", "").SslMode);

        File.WriteAllText(Path.Combine(folder, "root.crl"), "");
        Assert.Contains("root.crl", Assert.Throws<InputException>(() => Read("host=db sslmode=require", "")).Message);
    }

    private NpgsqlConnectionStringBuilder Read(string location, string variables)
    {
        var set = variables.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(variable => variable.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        set["HOME"] = set["PGSYSCONFDIR"] = _home.FullName;
        return new PostgresLocation(location, new ClientEnvironment(set.GetValueOrDefault)).Settings;
    }
}
