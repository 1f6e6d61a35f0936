using DistSim.Core.Input;
using DistSim.Journal;
using DistSim.Journal.Sqlite;
using Npgsql;

namespace DistSim.Actors.Tests.Journal;

public sealed class DatabaseLocationTests
{
    [Theory]
    [InlineData("postgresql://ann:h%40sh@db:6000/runs", "h@sh", "postgresql://ann@db:6000/runs")]
    [InlineData(
        "postgres://ann:h@/sh@db:6000/runs?sslmode=verify-full",
        "h@/sh",
        "postgres://ann@db:6000/runs?sslmode=verify-full")]
    [InlineData("postgresql://db:6000/runs?password=h%26sh&user=ann", "h&sh", "postgresql://db:6000/runs?user=ann")]
    [InlineData("postgresql://db:6000/runs?user=ann&password=h@sh", "h@sh", "postgresql://db:6000/runs?user=ann&")]
    [InlineData(
        "Host=db;Port=6000;PWD='h;sh';Username=ann;Database=runs",
        "h;sh",
        "Host=db;Port=6000;Username=ann;Database=runs")]
    [InlineData(
        @"host=db port = 6000 password='h\'; s://h' user=ann dbname=runs",
        "h'; s://h",
        "host=db port = 6000 user=ann dbname=runs")]
    [InlineData(
        @"dbname=runs user=ann port=6000 host=db password=h\ ;sh", "h ;sh", "dbname=runs user=ann port=6000 host=db")]
    [InlineData(
        "Password=h==;Server=db;Port=6000;User Id=ann;DB=runs", "h==", "Server=db;Port=6000;User Id=ann;DB=runs")]
    [InlineData("postgresql://ann@db:6000/runs?pwd=hush", "hush", "postgresql://ann@db:6000/runs?")]
    public void At_ReadsAPostgresLocation_AndNamesItWithoutThePassword(string location, string password, string name)
    {
        var database = Database.At(location);
        var settings = new NpgsqlConnectionStringBuilder(database.ConnectionString);

        Assert.Equal(
            ("db", 6000, "runs", "ann", password),
            (settings.Host, settings.Port, settings.Database, settings.Username, settings.Password));
        Assert.Equal(name, database.Name);
    }

    [Theory]
    [InlineData("postgresql://ann:hush@db:port/runs")]
    [InlineData("postgresql://ann:hush@db/runs?colour=red")]
    [InlineData("Host=db;Password=hush;hush")]
    [InlineData("mysql://ann:hush@db/runs")]
    [InlineData("jdbc:postgresql://db/runs?user=ann&password=hush")]
    [InlineData("jdbc:postgresql:runs?password=hush")]
    [InlineData("postgresql:/ann:hush@db/runs")]
    [InlineData("ann:hush@db/runs")]
    [InlineData("DATABASE_URL=postgresql://ann:hush@db/runs")]
    [InlineData("Database=runs;Username=ann;Password=hush")]
    [InlineData("Password=hush;Database=runs")]
    [InlineData("pgsql:host=db password=hush")]
    [InlineData("password=hush.db")]
    [InlineData("dbname=runs password='hush")]
    [InlineData("dbname=runs password=oh hush")]
    [InlineData("dbname=runs password=oh hush=up")]
    [InlineData("postgresql://db/runs?password=oh&hush=up")]
    public void At_RefusesABadLocation_WithoutRepeatingIt(string location) =>
        Assert.DoesNotContain("hush", Assert.Throws<InputException>(() => Database.At(location)).Message);

    [Theory]
    [InlineData("postgresql://ann:{0}@[::1]:6000,db/runs?sslmode=require&keepalives=1")]
    [InlineData("postgresql://db/runs?user=ann&password={0}&connect_timeout=5")]
    [InlineData("host=db,/run port=1,2 password={0} options='-c a=b' keepalives_idle=5")]
    [InlineData("Host=db;Port=6000;Password={0};Maximum Pool Size=3;SSL Mode=Require")]
    public void At_OfAMistypedLocation_NeverCrashes_OrMakesAFileOfItsPassword(string form)
    {
        var valid = form.Replace("{0}", "hush");
        var keyword = valid.IndexOf("assword=", StringComparison.Ordinal) - 1;
        var mistyped =
            from at in Enumerable.Range(0, valid.Length)
            where keyword < 0 ? valid[at] is not (':' or '@') : at < keyword - 1 || at > keyword + "password".Length
            from typed in (string[])["", " ", "'", "\"", "\\", "=", ";", ",", ":", "/", "@", "?", "&", "%", "[", "9"]
            select valid[..at] + typed + valid[(at + 1)..];

        Assert.All(mistyped, location =>
        {
            var error = Record.Exception(() => Assert.IsNotType<SqliteDatabase>(Database.At(location)));
            Assert.True(error is null or InputException, error?.Message);
        });
    }

    [Theory]
    [InlineData("dbname=runs", false)]
    [InlineData("dbname=runs password=hush", false)]
    [InlineData("user=ann/runs.db", true)]
    [InlineData("./dbname=runs", true)]
    [InlineData("seed=1", true)]
    [InlineData("runs/12:00@lab.db", true)]
    [InlineData(@"C:\ann@lab\my passwords.db", true)]
    public void At_TellsAFileFromAServer(string location, bool isFile) =>
        Assert.Equal(isFile, Database.At(location) is SqliteDatabase);
}
