using DistSim.Journal;
using DistSim.Reporting.Exports;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Exporting;

public sealed class ExportCommandTests(PlayedSweeps played) : IDisposable
{
    private readonly Workspace _workspace = played.NewWorkspace();

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void Export_ReplacesAnEarlierFile_WithTheGames()
    {
        _workspace.Run("export", "noisy", "--output", _workspace.Write("games.csv", "earlier")).Succeeds();

        Assert.Equal(played.Export("noisy", "games", "csv"), File.ReadAllText(_workspace.PathTo("games.csv")));
    }

    [Fact]
    public void SweepColumn_ComesBeforeTheUsualColumns_InEveryTable() => Assert.All(TableKind.All, table =>
    {
        var usual = played.Export("noisy", table.Name, "csv").TrimEnd().Split('\n');

        var named = _workspace.Run("export", "noisy", "--table", table.Name, "--sweep-column").Succeeds().Output;

        var id = played.Store.Find("noisy").Id;
        Assert.Equal([$"sweep,{usual[0]}", .. usual[1..].Select(row => $"{id},{row}")], named.TrimEnd().Split('\n'));
    });

    [Fact]
    public void Export_ThatFindsABlockMissing_LeavesTheEarlierFile_AndNoOther()
    {
        Database.At(_workspace.PathTo("distsim.db")).Execute(
            "DELETE FROM journal WHERE persistence_id = (SELECT max(persistence_id) FROM journal " +
            "WHERE persistence_id LIKE @p0)",
            $"match/{played.Store.Find("noisy").Key}/%");

        var export = _workspace.Run(
            "export", "noisy", "--table", "moves", "--output", _workspace.Write("out/moves.csv", "earlier"));

        Assert.Equal(1, export.ExitCode);
        Assert.Contains("tournament 3", export.Errors);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(_workspace.PathTo("out")))));
    }

    [Fact]
    public async Task Write_WhenInterrupted_Stops()
    {
        using var interruption = new CancellationTokenSource();
        await interruption.CancelAsync();
        var table = new Table([Column.Whole("row")], [[1], [2]]);

        await Assert.ThrowsAsync<OperationCanceledException>(() =>
            FileFormat.Named("csv").WriteAsync(table, Stream.Null, interruption.Token));
    }

    [Theory]
    [InlineData("export noisy --output distsim.db", "must end in .csv or .parquet or .jsonl")]
    [InlineData("export noisy --output link.csv", "is a journal")]
    [InlineData("models noisy --output distsim.db", "is a journal")]
    [InlineData("solve kuhn --save distsim.db", "is a journal")]
    [InlineData("solve kuhn --trajectory link.csv", "is a journal")]
    public void Command_NeverWritesOverTheJournal(string line, string cause)
    {
        File.CreateSymbolicLink(_workspace.PathTo("link.csv"), "distsim.db");
        var before = File.ReadAllBytes(_workspace.PathTo("distsim.db"));

        var export = _workspace.Run(line.Split(' '));

        Assert.Equal(2, export.ExitCode);
        Assert.Contains(cause, export.Errors);
        Assert.Equal(before, File.ReadAllBytes(_workspace.PathTo("link.csv")));
    }
}
