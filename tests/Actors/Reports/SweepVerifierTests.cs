using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;
using Google.Protobuf;

namespace DistSim.Actors.Tests.Reports;

public sealed class SweepVerifierTests : IDisposable
{
    private readonly TestJournal _journal = new();

    private readonly SweepPlan _plan =
        TestJournal.Plan("{game: {kind: dilemma, noise: 0.1}, players: [random, grudger], grid: {seed: [1, 2]}}");

    public void Dispose() => _journal.Dispose();

    [Fact]
    public async Task Verify_FindsEachKindOfTampering()
    {
        await _journal.RunAsync(_plan);
        var (header, stored) = _journal.Sweeps.Blocks(_plan.Outline.Key, _plan.Outline.GamesOf(1)).Single();
        Assert.Empty(_journal.Verify(_plan));

        Finds("game 13 is wrong: its scores are", Repacked(games => games.Scores(3)[0]++));
        Finds("game 13 is wrong: its scores are", Repacked(games => games.Tape(3)[0] ^= 0b0001));
        Finds("game 13 is wrong: a chance outcome", Repacked(games => games.Tape(3)[0] ^= 0b0101));
        Finds("is not what its games add up to", Edited(block => block.Tally.Players[0].Wins++));
        Finds("the sweep's plan does not have", Edited(block => block.Segments[0].FirstRepetition++));
        Finds("is damaged", Edited(block => block.Games = ByteString.CopyFromUtf8("rubbish")));
        Finds("the results of generation 1 of tournament 1", Edited(block => block.Node = "elsewhere"));
        Finds($"event 1 of {header.Stream} is damaged", [0xFF, 0xFF]);

        _journal.Database.Execute("DELETE FROM journal WHERE ordering = @p0", header.Ordering);
        Assert.Contains("has 0 games in the journal, and should have 10", Assert.Single(_journal.Verify(_plan)));

        byte[] Repacked(Action<GameRecords> change)
        {
            PlayedBlock block = SweepStore.Unpack(new(header, stored));
            change(block.Records);
            return block.ToEvent(stored.Node).ToSealedBytes();
        }

        byte[] Edited(Action<BlockPlayed> change)
        {
            var block = stored.Clone();
            change(block);
            return block.ToSealedBytes();
        }

        void Finds(string problem, byte[] message)
        {
            _journal.Database.Execute(
                "UPDATE journal SET message = @p0 WHERE ordering = @p1", message, header.Ordering);
            Assert.Contains(problem, Assert.Single(_journal.Verify(_plan)));
        }
    }
}
