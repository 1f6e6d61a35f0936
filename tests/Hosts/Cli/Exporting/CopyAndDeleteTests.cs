using DistSim.Core.Input;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Exporting;

public sealed class CopyAndDeleteTests(PlayedSweeps played) : IDisposable
{
    private readonly Workspace _workspace = played.NewWorkspace();

    private Database Journal => Database.At(_workspace.PathTo("distsim.db"));

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public void Copy_TakesOneWholeSweep_WhichVerifies()
    {
        _workspace.Run("copy", "stopping", "--to", "other.db").Succeeds();
        var verified = _workspace.Run("verify", "stopping", "--journal", "other.db", "--json").Json();
        var key = played.Store.Find("stopping").Key;

        Assert.Equal(new SweepOrders(played.Store).Status(key).Finished!.Digest, (string?)verified["digest"]);
        Assert.Equal(Events(Journal, key), Events(Database.At(_workspace.PathTo("other.db")), key: ""));
    }

    [Fact]
    public void Copy_OverASweep_NeedsLeave_AndIfInterruptedChangesNothing()
    {
        var (source, sweep) = (played.Store.Events.Database, played.Store.Find("noisy"));
        var before = Events(Journal, key: "");
        using var mover = new SweepMover(Journal);

        Assert.Throws<InputException>(() => mover.CopyFrom(source, sweep, replaces: false, CancellationToken.None));
        Assert.Throws<OperationCanceledException>(
            () => mover.CopyFrom(source, sweep, replaces: true, new CancellationToken(canceled: true)));
        Assert.Equal(before, Events(Journal, key: ""));
    }

    [Fact]
    public void Copy_OfARunningSweep_ArrivesPaused_AndOfADamagedOneNotAtAll()
    {
        var plan = InMemorySweep.Plan("{name: begun, game: kuhn, players: [random], self-play: true}");
        new SweepOrders(new SweepStore(Journal)).Start(plan);
        Journal.Execute("UPDATE journal SET message = x'00' WHERE manifest = 'SweepFinished'");
        var other = new SweepStore(Database.At(_workspace.PathTo("other.db")));
        using var mover = new SweepMover(other.Events.Database);

        mover.CopyFrom(Journal, plan.Outline, replaces: false, CancellationToken.None);
        Assert.Throws<DamagedJournalException>(
            () => mover.CopyFrom(Journal, played.Store.Find("noisy"), replaces: false, CancellationToken.None));

        Assert.Single(other.Definitions());
        Assert.Empty(Streams.OfSweep(plan.Outline.Key).SelectMany(streams => other.Events.Damage(streams)));
        Assert.Equal(SweepState.Paused, new SweepOrders(other).Status(plan.Outline.Key).State);
    }

    [Fact]
    public void Delete_RemovesOnlyItsSweep_AndShrinksTheFile()
    {
        var others = Events(Journal, key: "").Except(Events(Journal, played.Store.Find("stopping").Key)).ToList();
        var before = new FileInfo(_workspace.PathTo("distsim.db")).Length;

        var freed = (long)_workspace.Run("delete", "stopping", "--json").Json()["freed_bytes"]!;

        Assert.Equal(others, Events(Journal, key: ""));
        Assert.True(freed > 0);
        Assert.Equal(before - freed, new FileInfo(_workspace.PathTo("distsim.db")).Length);
    }

    [Fact]
    public void Delete_OfTheLastSweep_LeavesAJournalThatSaysItIsEmpty()
    {
        _workspace.Run("copy", "poker", "--to", "lone.db").Succeeds();
        _workspace.Run("delete", "poker", "--journal", "lone.db").Succeeds();

        Assert.Contains("holds no sweeps", _workspace.Run("results", "poker", "--journal", "lone.db").Errors);
    }

    [Fact]
    public void Delete_IsRefused_WhileARunWrites_AndForANameThatTwoSweepsHave()
    {
        using var writing = Journal.OpenToWrite();
        new SweepOrders(new SweepStore(Journal)).Start(
            InMemorySweep.Plan("{name: poker, game: kuhn, players: [random], self-play: true}"));
        var before = Events(Journal, key: "");

        var (busy, unclear) = (_workspace.Start("delete", "noisy"), _workspace.Run("delete", "poker"));

        Assert.Equal((1, 2), (busy.ExitCode, unclear.ExitCode));
        Assert.Contains("already writing", busy.Errors);
        Assert.Contains(played.Store.Find("poker").Id, unclear.Errors);
        Assert.Equal(before, Events(Journal, key: ""));
    }

    [Fact]
    public void DeleteAll_TakesEverySweepOfAName_ButNotForAnId()
    {
        var first = played.Store.Find("poker");
        var second = InMemorySweep.Plan("{name: poker, game: kuhn, players: [random], self-play: true}");
        var others = Events(Journal, key: "").Except(Events(Journal, first.Key)).ToList();
        new SweepOrders(new SweepStore(Journal)).Start(second);

        var (byId, mistyped) = (_workspace.Run("delete", first.Id, "--all"), _workspace.Run("delete", "pokr", "--all"));
        var deleted = _workspace.Run("delete", "poker", "--all", "--json").Json();

        Assert.Contains("--all takes a name, such as 'poker'", byId.Errors);
        Assert.Contains("Did you mean 'poker'", mistyped.Errors);
        Assert.Equal([first.Id, second.Outline.Id], deleted["sweeps"]!.AsArray().GetValues<string>());
        Assert.Equal(others, Events(Journal, key: ""));
    }

    private static List<string> Events(Database journal, string key) =>
    [
        .. journal.Query(
            row => row.GetString(0),
            """
            SELECT concat_ws(' ', persistence_id, sequence_number, manifest, created, hex(message)) FROM journal
            WHERE instr(persistence_id, '/' || @p0) > 0 ORDER BY ordering
            """,
            key),
    ];
}
