using DistSim.Core.Games;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Testing;

namespace DistSim.Actors.Tests.Sweeps;

public sealed class ReuseTests : IDisposable
{
    private const string Sweep =
        """
        seed: 1
        game: {kind: dilemma, rounds: 20, noise: 0.1}
        players: [tit-for-tat, grudger, random, {name: kind, strategy: generous-tit-for-tat, forgiveness: 0.3}]
        repetitions: 700
        """;

    private readonly TestJournal _journal = new();

    public void Dispose() => _journal.Dispose();

    [Fact]
    public async Task GrownSweep_ReusesExactlyTheOldGames_AndOutlivesTheirSweep()
    {
        var old = TestJournal.Plan(Sweep);
        var grown = TestJournal.Plan(Sweep.Replace("random,", "random, bully,").Replace("700", "1000"));
        await _journal.RunAsync(old);

        Assert.Equal(4200, Forecast(grown));
        Assert.Equal(4200, await ReusedAsync(grown));
        Assert.Equal(0, Forecast(grown));

        using (var mover = new SweepMover(_journal.Database))
        {
            mover.Delete([(old.Outline.Key, "old")], TestContext.Current.CancellationToken);
        }

        Assert.Empty(_journal.Verify(grown));
        Assert.Equal(4200, await ReusedAsync(old));
    }

    [Theory]
    [InlineData("seed: 1", "seed: 1\nname: other", 4200)]
    [InlineData("seed: 1", "grid: {seed: [2, 1]}", 4200)]
    [InlineData("700", "300", 1800)]
    [InlineData("0.3", "0.4", 2100)]
    [InlineData("name: kind", "name: gentle", 2100)]
    [InlineData("tit-for-tat, grudger", "grudger, tit-for-tat", 3500)]
    [InlineData("seed: 1", "seed: 2", 0)]
    [InlineData("noise: 0.1", "noise: 0.2", 0)]
    [InlineData("seed: 1", "seed: 1\ndeals: fresh", 0)]
    [InlineData("seed: 1", "seed: 1\nnotes: true", 0)]
    public async Task Edit_KeepsJustTheGamesThatItDoesNotBearOn(string before, string after, int reused)
    {
        await _journal.RunAsync(TestJournal.Plan(Sweep));
        var edited = TestJournal.Plan(Sweep.Replace(before, after));

        Assert.Equal(reused, Forecast(edited));
        Assert.Equal(reused, await ReusedAsync(edited));
    }

    [Fact]
    public async Task ReorderedPlayers_KeepEveryGame_WhereSeatsRotate()
    {
        const string Kuhn = "{game: kuhn, players: [PLAYERS], repetitions: 50}";
        await ReusedAsync(InMemorySweep.Plan(Kuhn.Replace("PLAYERS", "random, equilibrium")), BuiltIn.Catalog);

        var reordered = InMemorySweep.Plan(Kuhn.Replace("PLAYERS", "equilibrium, random"));

        Assert.Equal(100, await ReusedAsync(reordered, BuiltIn.Catalog));
    }

    [Fact]
    public async Task RevisedStrategy_PlaysItsGamesAgain()
    {
        await _journal.RunAsync(TestJournal.Plan(Sweep));

        var later = InMemorySweep.Plan($"{Sweep}\nname: later", TestCatalog.Revised);

        Assert.Equal(2100, await ReusedAsync(later, TestCatalog.Revised));
    }

    [Fact]
    public async Task ChangedFileOfAGame_KeepsNothing()
    {
        await ReusedAsync(Plan("1 -1 0 0 0 0 1 -1"), BuiltIn.Catalog);

        Assert.Equal(0, await ReusedAsync(Plan("2 -2 0 0 0 0 1 -1"), BuiltIn.Catalog));

        static SweepPlan Plan(string payoffs) => InMemorySweep.Plan(
            "{game: {kind: tree, file: g.nfg}, players: [random], self-play: true}",
            files: new Dictionary<string, string> { ["g.nfg"] = """NFG 1 R "g" { "a" "b" } { 2 2 } """ + payoffs });
    }

    [Fact]
    public async Task DamagedDonor_LendsNothing_AndFailsNobody()
    {
        await _journal.RunAsync(TestJournal.Plan(Sweep));
        _journal.Database.Execute("UPDATE journal SET message = x'00' WHERE manifest = 'BlockPlayed'");

        Assert.Equal(0, await ReusedAsync(TestJournal.Plan($"{Sweep}\nname: later")));
    }

    private long Forecast(SweepPlan plan) => DonorSearch.CountReusable(_journal.Database, plan, TestCatalog.Catalog);

    private async Task<long> ReusedAsync(SweepPlan plan, Catalog? catalog = null)
    {
        var report = await _journal.RunAsync(plan, catalog);
        Assert.Equal(InMemorySweep.Digest(plan).ToString(), report.Status.Finished?.Digest);
        return report.Tournaments().Sum(tournament => tournament.Totals.ReusedGames);
    }
}
