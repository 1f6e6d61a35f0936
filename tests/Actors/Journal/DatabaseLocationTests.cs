using DistSim.Core.Input;
using DistSim.Journal;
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
    public void At_RefusesABadLocation_WithoutRepeatingIt(string location) =>
        Assert.DoesNotContain("hush", Assert.Throws<InputException>(() => Database.At(location)).Message);
}
