using DistSim.Testing;

namespace DistSim.EndToEnd.Tests.Journals;

public sealed class SharedFolderTests : IDisposable
{
    private const string Folder = "a 100%41 #shared?";
    private const string Journal = $"{Folder}/runs.db";

    /// <summary>Permissions bind root only once it has given up its right to override them.</summary>
    private static readonly string[] Bound =
        Environment.IsPrivilegedProcess ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"] : [];

    private readonly Workspace _workspace = new();

    public SharedFolderTests()
    {
        Assert.SkipUnless(Child.CanRun([.. Bound, "true"]), "Root's rights cannot be dropped here.");
        Directory.CreateDirectory(_workspace.PathTo(Folder));
        File.Copy(Repository.PathTo("tests/Hosts/Cli/Promises/Format1/journal.sqlite"), _workspace.PathTo(Journal));
        _workspace.Write("s.yaml", "{name: new, game: dilemma, players: [random, grudger]}");
    }

    public void Dispose()
    {
        Chmod("u+w", Folder);
        _workspace.Dispose();
    }

    [Theory]
    [InlineData(Journal, "the file is read-only")]
    [InlineData(Folder, "its folder is read-only")]
    [InlineData(null, "file locks do not work")]
    public void Journal_ThatCannotBeWritten_IsRead_AndNothingIsLeftBesideIt(string? readOnly, string obstacle)
    {
        var usual = Start("status", "--json").Succeeds().Output;
        if (readOnly is null)
        {
            _workspace.Environment["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "1";
        }
        else
        {
            Chmod("a-w", readOnly);
        }

        var run = Start("run", "s.yaml");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains(obstacle, run.Errors);
        Assert.Equal(usual, Start("status", "--json").Succeeds().Output);
        Assert.Equal([_workspace.PathTo(Journal)], Directory.GetFiles(_workspace.PathTo(Folder)));
    }

    [Fact]
    public void Owner_Writes_ThoughAnotherReaderLeftItsSideFiles()
    {
        Chmod("a-w", _workspace.Write($"{Journal}-wal", ""));
        Chmod("a-w", _workspace.Write($"{Journal}-shm", new string('\0', 32768)));

        Assert.Equal("finished", (string?)Start("run", "s.yaml", "--json").Json()["state"]);
    }

    private void Chmod(string mode, string name) => Child.Run("chmod", mode, _workspace.PathTo(name));

    private Child Start(params string[] arguments) =>
        _workspace.StartUnder(Bound, [.. arguments, "--journal", Journal]);
}
