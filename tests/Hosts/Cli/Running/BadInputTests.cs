using DistSim.Journal;
using DistSim.Testing;
using Microsoft.Data.Sqlite;

namespace DistSim.Cli.Tests.Running;

public sealed class BadInputTests : IDisposable
{
    private const string Sweep = "game: {kind: dilemma, noise: 0}\nplayers: [grudger, random]\n";

    private readonly Workspace _workspace = new();

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [InlineData("players", "playrs", "s.yaml, line 2, column 1: unknown key 'playrs'. Did you mean 'players'?")]
    [InlineData("grudger", "grudgr", "line 2, column 11: unknown strategy 'grudgr'. Did you mean 'grudger'?")]
    [InlineData("grudger", "random", "line 2, column 19: duplicate name")]
    [InlineData("grudger", "lookup", "line 2, column 11: the strategy 'lookup' needs the key 'table'")]
    [InlineData(Sweep, "{game: tree, players: [random, equilibrium]}", "the game 'tree' needs the key 'file'")]
    [InlineData("noise: 0", "noise: 2", "line 1, column 30: noise must be from 0 to 1")]
    [InlineData("]\n", "]\ngrid: {seed: {from: 1, to: 1e9}}", "the limit is 100,000")]
    public void BadSweep_ExitsWith2BeforeAnythingIsWritten(string before, string after, string message)
    {
        AssertRefused(message, "run", _workspace.Write("s.yaml", Sweep.Replace(before, after)));
        Assert.Single(Directory.GetFiles(_workspace.Folder));
    }

    [Theory]
    [InlineData("rnu s.yaml", "Did you mean 'run'?")]
    [InlineData("run s.yaml --lane 3", "Did you mean '--lanes'?")]
    [InlineData("run --jsn s.yaml", "Did you mean '--json'?")]
    [InlineData("run -- --jsn", "there is no file '--jsn'")]
    [InlineData("nid", "name a command: solve, learn, draw.")]
    [InlineData("replay s", "'--game' is required")]
    [InlineData("replay s --game last", "--game must be a whole number, but it is 'last'")]
    [InlineData("compare s --confidence 95", "--confidence must be from 0.5 to 0.999999")]
    [InlineData("run s.yaml --threads 0", "--threads must be from 1 to 1,024")]
    [InlineData("run missing.yaml", "there is no file 'missing.yaml'")]
    [InlineData("run s.yaml --detach", "postgresql://")]
    [InlineData("run s.yaml --journal .", "is a folder")]
    [InlineData("results s", "there is no journal at distsim.db")]
    [InlineData("node", "postgresql://")]
    [InlineData("node --journal postgresql://localhost/x?host=/dev/null --listen 0.0.0.0:0", "needs mutual TLS")]
    [InlineData("postgresql://ann:hush@localhost/x", "'postgresql://ann@localhost/x'")]
    public void BadCommandLine_ExitsWith2BeforeAnythingIsWritten(string line, string message)
    {
        _workspace.Write("s.yaml", Sweep);
        AssertRefused(message, line.Split(' '));
        Assert.Single(Directory.GetFiles(_workspace.Folder));
    }

    [Fact]
    public void FileThatIsNoJournal_IsRefusedAndLeftAsItWas()
    {
        _workspace.Write("notes.db", "Dear diary, this is not a database at all.");
        _workspace.Write("byte.db", "x");
        Sql("other.db", "CREATE TABLE journal (entry)");
        Database.At(_workspace.PathTo("newer.db")).OpenToWrite()!.Dispose();
        Sql("newer.db", "PRAGMA user_version = 3");
        var file = _workspace.Write("s.yaml", Sweep);
        var before = Contents();

        AssertRefused("notes.db is not a DistSim journal", "run", file, "--journal", "notes.db");
        AssertRefused("byte.db is not a DistSim journal", "run", file, "--journal", "byte.db");
        AssertRefused("other.db is not a DistSim journal", "run", file, "--journal", "other.db");

        // SQLite takes its side files away when a process ends.
        var newer = _workspace.Start("run", file, "--journal", "newer.db");
        Assert.Equal(1, newer.ExitCode);
        Assert.Contains("newer.db has journal format 3", newer.Errors);
        Assert.Equal(before, Contents());

        Dictionary<string, string> Contents() =>
            Directory.GetFiles(_workspace.Folder).ToDictionary(
                path => path, path => Convert.ToBase64String(File.ReadAllBytes(path)));
    }

    private void Sql(string file, string statement)
    {
        using var connection = new SqliteConnection($"Data Source={_workspace.PathTo(file)};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(statement, connection);
        command.ExecuteNonQuery();
    }

    private void AssertRefused(string message, params string[] arguments)
    {
        var program = _workspace.Run(arguments);

        Assert.Equal((2, ""), (program.ExitCode, program.Output));
        Assert.Contains(message, program.Errors);
        Assert.DoesNotContain("   at ", program.Errors);
    }
}
