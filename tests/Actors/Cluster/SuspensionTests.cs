using Akka.Configuration;
using DistSim.Actors.Cluster;
using DistSim.Testing;

namespace DistSim.Actors.Tests.Cluster;

public sealed class SuspensionTests
{
    /// <summary>
    /// Any of these limits that runs out ends a run on SQLite, and all count the time for which it was suspended. They
    /// are found by name in a live node, so a limit that a later Akka adds is found too.
    /// </summary>
    [Theory]
    [InlineData("journal", 2)]
    [InlineData("snapshot-store", 1)]
    public async Task LoneNode_HasNoJournalTimeOut_ThatAWeekWouldExceed(string plugin, int known)
    {
        using var journal = new TestJournal();
        using var writing = journal.Database.OpenToWrite();
        await using var host = new LoneHost(journal.Database, TestNode.Options(TestCatalog.Catalog));
        var persistence = host.Current.System.Settings.Config.GetConfig("akka.persistence");
        var settings = persistence.GetConfig($"{plugin}.sql")
            .WithFallback(persistence.GetConfig($"{plugin}-plugin-fallback"));

        var limits = Paths(settings).Where(path => path.EndsWith("timeout", StringComparison.Ordinal))
            .Except(["circuit-breaker.reset-timeout"])
            .ToList();

        Assert.Equal(known, limits.Count);
        Assert.All(limits, path => Assert.True(settings.GetTimeSpan(path) > TimeSpan.FromDays(7), path));
    }

    private static IEnumerable<string> Paths(Config settings) => settings.AsEnumerable().SelectMany(entry =>
        entry.Value.IsObject()
            ? Paths(settings.GetConfig(entry.Key)).Select(path => $"{entry.Key}.{path}")
            : [entry.Key]);
}
