using System.Collections;
using DistSim.Core.Bots;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Outside;

namespace DistSim.Actors.Tests.Outside;

public sealed class BotPoolTests : IDisposable
{
    private readonly BotPool _pool = new(program: []);

    private readonly SweepPlan _sweep = SweepPlan.Read(
        new SweepSource(
            new TextFile(
                "s.yaml",
                "{game: dilemma, players: [{name: bot, command: cat}, random], grid: {game.rounds: [1, 2]}}"),
            FileSet.Empty)
        {
            Code = CodeFolder.Open(Path.GetTempPath()),
        },
        BuiltIn.Catalog);

    public void Dispose() => _pool.Dispose();

    [Fact]
    public async Task Take_WhileItHashes_HoldsUpNobody_AndLendsNothingOnceThePoolHasEnded()
    {
        var hasEnded = false;
        var files = new SlowFiles(() => hasEnded = Task.Run(_pool.Dispose).Wait(TimeSpan.FromMinutes(1)));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => _pool.TakeAsync(Kind(_sweep.Bots[0] with { Files = files }), isFresh: false));
        Assert.True(hasEnded);
    }

    [Fact]
    public async Task Take_AtTheLimit_EndsTheProcessThatWillBeMissedLeast()
    {
        using var pool = new BotPool(program: []) { MostProcesses = 4 };
        var started = new HashSet<BotProcess>();
        for (var turn = 0; turn < 5 * 6; turn++)
        {
            var process = await pool.TakeAsync(Kind(_sweep.Bots[0], $"{turn % 6}"), isFresh: false);
            started.Add(process);
            pool.Return(process);
            Assert.InRange(started.Count(each => each.IsUsable), 1, 4);
        }

        // Ending the one that had waited longest would start one for each turn.
        Assert.InRange(started.Count, 6, 16);
    }

    [Fact]
    public async Task Take_OfFreshProcesses_PilesUpNoIdleOnes()
    {
        var started = new HashSet<BotProcess>();
        for (var trial = 0; trial < 5; trial++)
        {
            var process = await _pool.TakeAsync(Kind(_sweep.Bots[0]), isFresh: true);
            started.Add(process);
            _pool.Return(process);
        }

        var first = await _pool.TakeAsync(Kind(_sweep.Bots[0]), isFresh: false);
        var second = await _pool.TakeAsync(Kind(_sweep.Bots[0]), isFresh: false);
        Assert.Equal((5, true, false), (started.Count, started.Contains(first), started.Contains(second)));
    }

    private static ProcessKind Kind(Bot bot, string owner = "") => new(owner, bot, Path.GetTempPath());

    /// <summary>No files, but something else happens while they are gone through.</summary>
    private sealed class SlowFiles(Action meanwhile) : IReadOnlyList<CodeFile>
    {
        public int Count => 0;

        public CodeFile this[int index] => throw new ArgumentOutOfRangeException(nameof(index));

        public IEnumerator<CodeFile> GetEnumerator()
        {
            meanwhile();
            yield break;
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
