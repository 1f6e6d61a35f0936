using System.Collections;
using DistSim.Core.Bots;
using DistSim.Core.Input;
using DistSim.Core.Parameters;
using DistSim.Core.Play;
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
    public void Take_WhileItHashes_HoldsUpNobody_AndLendsNothingOnceThePoolHasEnded()
    {
        var hasEnded = false;
        var files = new SlowFiles(() => hasEnded = Task.Run(_pool.Dispose).Wait(TimeSpan.FromMinutes(1)));

        Assert.Throws<OperationCanceledException>(
            () => _pool.Take("key", _sweep.Bots[0] with { Files = files }, Path.GetTempPath()));
        Assert.True(hasEnded);
    }

    [Fact]
    public void Lend_GivesUpOnABotThatHangs_OnlyWithThoseGameSettings()
    {
        using var loans = _pool.Open(_sweep, owner: "");
        for (var table = 0; table < HangRecord.MostTries; table++)
        {
            Lend(tournament: 0).Release(new BotException(ForfeitKind.Timeout, "it was late"));
        }

        Assert.Contains("not asked", Assert.Throws<BotException>(() => Lend(0).Exchange(default, 1)).Message);
        Assert.Equal("{}"u8, Lend(tournament: 1).Exchange("{}\n"u8.ToArray(), decisions: 1).Span);

        IBotChannel Lend(int tournament) =>
            loans.Lend(_sweep.Bots[0], _sweep.Tournament(tournament).Stages[0].GameSettings, ["bot", "random"]);
    }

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
