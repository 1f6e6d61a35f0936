using System.Security.Cryptography;
using System.Text.Json.Nodes;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Promises;

/// <summary>
/// Sweeps of many blocks as format 1 stored them, and a plug-in that was compiled against that release. The file
/// <c>released.json</c> holds what it printed once each sweep had finished. None of these files is ever rewritten.
/// </summary>
public sealed class FormatOneBlocksTests : IDisposable
{
    private const string Folder = "tests/Hosts/Cli/Promises/Format1Blocks";

    private static readonly JsonNode Released = Snapshot.Read(Repository.PathTo($"{Folder}/released.json"));

    private readonly Workspace _workspace = new();

    public FormatOneBlocksTests()
    {
        _workspace.Copy(Folder);
        File.Move(_workspace.PathTo("journal.sqlite"), _workspace.PathTo("distsim.db"));
    }

    private Database Journal => Database.At(_workspace.PathTo("distsim.db"));

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [InlineData("machiavelli")]
    [InlineData("roshambo")]
    [InlineData("colored-trails")]
    [InlineData("mirrored")]
    public void FinishedSweep_ReadsAsItDid_BeforeAndAfterItIsCopied(string name)
    {
        AssertAsReleased(name, "distsim.db");
        Assert.Equal(1, Format());

        _workspace.Run("copy", name, "--to", "copy.db").Succeeds();

        AssertAsReleased(name, "copy.db");
    }

    /// <summary>The export's hash holds every game's number, and RoShamBo's digest its learner's order too.</summary>
    [Theory]
    [InlineData("machiavelli")]
    [InlineData("roshambo")]
    [InlineData("colored-trails")]
    public void Sweep_PlayedAfresh_NumbersItsGamesAsReleased(string name)
    {
        _workspace.Run("run", $"{name}.yaml", "--journal", "new.db").Succeeds();

        AssertAsReleased(name, "new.db");
    }

    [Theory]
    [InlineData("killed", 968)]
    [InlineData("killed-stopping", 672)]
    public void KilledSweep_CountsItsStoredGames_AndResumesAroundThem(string name, int stored)
    {
        Assert.Equal(stored, (int)_workspace.Run("results", name, "--json").Json()["games"]!);
        Assert.Equal(stored, (int)_workspace.Run("verify", name, "--json").Json()["games"]!);
        Assert.Equal(1 + (2 * stored), _workspace.Run("export", name).Succeeds().Output.TrimEnd().Split('\n').Length);
        _workspace.Run("report", name, "--output", "report.html").Succeeds();
        Assert.DoesNotContain("a fault in DistSim", _workspace.Run("compare", name).Errors);

        var resumed = _workspace.Run("run", $"{name}.yaml", "--no-reuse", "--json").Json();

        Assert.Equal(stored, (int)resumed["resumed_games"]!);
        AssertAsReleased(name, "distsim.db");
    }

    [Fact]
    public void OldGames_AreReused_AlsoThoseThatRestOnAModel()
    {
        File.AppendAllText(_workspace.PathTo("roshambo.yaml"), "name: again\n");

        var forecast = _workspace.Run("run", "mirrored.yaml", "--dry-run", "--json").Json();
        Assert.Equal(1, Format());
        var mirrored = _workspace.Run("run", "mirrored.yaml", "--json").Json();
        var again = _workspace.Run("run", "roshambo.yaml", "--json").Json();

        Assert.Equal(400, (int)forecast["reused_games"]!);
        Assert.Equal((400, 400), ((int)mirrored["reused_games"]!, (int)mirrored["games"]!));
        Assert.Equal(840, (int)again["reused_games"]!);
        Assert.Equal((string?)Released["roshambo"]!["digest"], (string?)again["digest"]);
        Assert.All(["mirrored", "roshambo"], name => AssertAsReleased(name, "distsim.db"));
    }

    [Theory]
    [InlineData("BEFORE UPDATE ON journal", 1)]
    [InlineData("BEFORE INSERT ON journal WHEN NEW.sequence_number = 4", 2)]
    public void Migration_ThatBreaksOff_LosesNothing_AndIsMadeUpLater(string moment, int formatAfter)
    {
        var before = Rows();
        Journal.Execute($"CREATE TRIGGER failure {moment} BEGIN SELECT RAISE(ABORT, 'the power failed'); END");
        _ = Record.Exception(Migrate);

        Assert.Equal(formatAfter, Format());
        Assert.Equal(before, Rows()[..before.Count]);
        Assert.Equal(0, Plans("roshambo"));
        AssertAsReleased("roshambo", "distsim.db");

        Journal.Execute("DROP TRIGGER failure");
        Migrate();

        Assert.Equal(2, Plans("roshambo"));
        AssertAsReleased("roshambo", "distsim.db");

        void Migrate()
        {
            var journal = Journal;
            using var writing = journal.OpenToWrite();
            DistSim.Journal.FormatOne.StorePlans(new SweepStore(journal), BuiltIn.Catalog);
        }

        List<string> Rows() => [.. Journal.Query(row => row.GetString(0), "SELECT hex(message) FROM journal")];

        int Plans(string name) => StoredPlans.Headers(new(Journal), new SweepStore(Journal).Find(name).Key, 0).Count;
    }

    [Theory]
    [InlineData("nim", "426c1107036324b3e181600a79d03529")]
    [InlineData("wary", "2d76d51e40e1570804e71ea6b701f3b7")]
    public void ReleasedPlugin_StillPlays(string sweep, string digest)
    {
        File.Copy(_workspace.PathTo("ExamplePlugin.dll"), _workspace.AddPlugin(), overwrite: true);

        Assert.Equal(digest, (string?)_workspace.Run("run", $"{sweep}.yaml", "--json").Json()["digest"]);
    }

    private long Format() => Journal.Query(row => row.GetInt64(0), "PRAGMA user_version").Single();

    private void AssertAsReleased(string name, string journal)
    {
        var released = Released[name]!;
        string[] sweep = [(string)released["sweep"]!, "--journal", journal];
        var standings = _workspace.Run(["results", .. sweep, "--json"]).Json()["tournaments"]![0]!["standings"]!;
        var intervals = standings.AsArray()
            .Select(row => KeyValuePair.Create((string)row!["player"]!, row["ci95"]?.DeepClone()));
        _workspace.Run(["export", .. sweep, "--output", "games.csv"]).Succeeds();
        var exported = SHA256.HashData(File.ReadAllBytes(_workspace.PathTo("games.csv")));
        var verified = _workspace.Run(["verify", .. sweep, "--json"]).Json();

        Assert.Equal((string?)released["digest"], (string?)verified["digest"]);
        Assert.Equal((string?)released["games_sha256"], Convert.ToHexStringLower(exported));
        Assert.Null(Snapshot.Difference(released["ci95"], new JsonObject(intervals), name));
        _workspace.Run(["replay", .. sweep, "--game", "333"]).Succeeds();
    }
}
