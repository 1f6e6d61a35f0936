using DistSim.Actors.Sweeps;
using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Reporting;
using DistSim.Testing;

namespace DistSim.Actors.Tests;

/// <summary>A SQLite journal in a temporary folder, played by real actors in this process.</summary>
internal sealed class TestJournal : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("distsim-test-");

    public Database Database => Database.At(Path.Combine(_folder.FullName, "test.db"));

    public SweepStore Sweeps => new(Database);

    public static SweepPlan Plan(string yaml) => InMemorySweep.Plan(yaml, TestCatalog.Catalog);

    /// <param name="plan">The sweep.</param>
    /// <param name="catalog">The program that plays it.</param>
    /// <param name="beforePlay">Given the run's number, once it has been ordered.</param>
    /// <param name="lanes">The most games that a match plays at once.</param>
    public async Task<SweepReport> RunAsync(
        SweepPlan plan, Catalog? catalog = null, Action<long>? beforePlay = null, int lanes = BlockPlay.DefaultLanes)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(TestContext.Current.CancellationToken);
        timeout.CancelAfter(TimeSpan.FromMinutes(3));
        var options = TestNode.Options(catalog ?? TestCatalog.Catalog) with { Threads = 2, Lanes = lanes };
        using var run = new SweepRun(Database, plan, options);
        beforePlay?.Invoke(run.Ordered.Run);
        return new SweepReport(Sweeps, plan.Outline, await run.PlayAsync(_ => { }, timeout.Token));
    }

    /// <summary>Takes the journal back to just before an event, as a crash at that moment would have left it.</summary>
    public void CutAt(string type, int occurrence)
    {
        Database.Execute(
            """
            DELETE FROM journal
            WHERE ordering >= (SELECT ordering FROM journal WHERE manifest = @p0 ORDER BY ordering LIMIT 1 OFFSET @p1)
            """,
            type,
            occurrence);
        Database.Execute("DELETE FROM snapshot");
    }

    public long Count(string type) =>
        Database.Query(row => row.GetInt64(0), "SELECT count(*) FROM journal WHERE manifest = @p0", type).Single();

    public IReadOnlyList<string> Verify(SweepPlan plan, Catalog? catalog = null)
    {
        var verifier = new SweepVerifier(Sweeps, Sweeps.Plans(plan.Outline, catalog ?? TestCatalog.Catalog));
        verifier.Run(TestContext.Current.CancellationToken);
        return verifier.Problems;
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
