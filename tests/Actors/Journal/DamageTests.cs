using DistSim.Core.Randomness;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Reporting;
using DistSim.Reporting.Replies;
using DistSim.Testing;
using Google.Protobuf;

namespace DistSim.Actors.Tests.Journal;

public sealed class DamageTests : IDisposable
{
    private static readonly SweepPlan Learning = TestJournal.Plan(
        """
        name: learning
        game: {kind: dilemma, rounds: 5}
        players: [{name: mirror, model: rate}, random]
        learners: [rate]
        generations: 3
        """);

    private static readonly SweepPlan Other =
        TestJournal.Plan("{name: other, game: {kind: dilemma, rounds: 5}, players: [tit-for-tat, random]}");

    private readonly TestJournal _journal = new();

    private static string Key => Learning.Outline.Key;

    [Fact]
    public async Task Readers_GiveTheSameAnswerOrNameTheRow_ForAnyDamageToAnyEvent()
    {
        await _journal.RunAsync(Learning);
        await _journal.RunAsync(Other);
        AddRareEvents();
        var answers = Readers(Learning).Select(read => read()).ToList();
        var others = Readers(Other).Select(read => read()).ToList();
        var headers = new EventFeed(_journal.Sweeps, Key).Stored().DistinctBy(header => header.Type).ToList();
        var rng = new Rng(1);
        Assert.Equal(EventLines.Types.Except([EventLines.GamePlayed]).Order(), headers.Select(h => h.Type).Order());

        foreach (var header in headers)
        {
            var place = $"event {header.Sequence} of {header.Stream} is damaged";
            var sound = _journal.Sweeps.Events.Read(header).ToSealedBytes();
            foreach (var (type, bytes) in Damaged(header.Type, sound, ref rng))
            {
                Overwrite(header, type, bytes);

                var changed = Readers(Learning).Select(Outcome).Where((outcome, at) => outcome != answers[at]);
                Assert.All(changed, outcome => Assert.StartsWith(place, outcome));
                Assert.StartsWith(place, Outcome(() => Verify(Learning)));
                Assert.StartsWith(place, Outcome(() => Lines(Learning)));
            }

            Assert.Equal(others, Readers(Other).Select(read => read()));
            Overwrite(header, header.Type, sound);
        }
    }

    [Fact]
    public void Find_ByName_TakesNoOlderSweepForADamagedOne()
    {
        var newer = TestJournal.Plan("{name: other, game: dilemma, players: [tit-for-tat, random]}");
        using var writing = _journal.Sweeps.Events.Database.OpenToWrite();
        Array.ForEach([Learning, Other, newer], sweep => new SweepOrders(_journal.Sweeps).Start(sweep));
        Overwrite(_journal.Sweeps.Definitions()[^1], nameof(SweepDefined), []);

        Assert.Contains(newer.Outline.Key, Assert.Throws<DamagedJournalException>(() => Find(Other)).Message);
        Assert.Equal(Other.Outline.Key, _journal.Sweeps.Find(Other.Outline.Id).Key);
        Assert.Equal(Key, Find(Learning).Key);
    }

    [Theory]
    [InlineData(nameof(SweepStarted), 0)]
    [InlineData(nameof(GenerationFinished), 0)]
    [InlineData(nameof(ModelPublished), 0)]
    [InlineData(nameof(BlockPlayed), 1)]
    public async Task Run_OverADamagedEvent_NamesItAndLeavesOtherSweepsRunnable(string type, int occurrence)
    {
        await _journal.RunAsync(Learning);
        _journal.CutAt(nameof(ModelPublished), 1);
        var header = new EventFeed(_journal.Sweeps, Key).Stored().Where(row => row.Type == type).ElementAt(occurrence);
        Overwrite(header, type, []);

        string? failure = null;
        var error = await Record.ExceptionAsync(
            async () => failure = (await _journal.RunAsync(Learning)).Status.Failure);

        Assert.Contains($"event {header.Sequence} of {header.Stream} is damaged", failure ?? error?.Message);
        Assert.Equal(SweepState.Finished, (await _journal.RunAsync(Other)).Status.State);
    }

    [Fact]
    public async Task Snapshot_ThatIsDamaged_IsNamedAndThenDiscardedByResuming()
    {
        await _journal.RunAsync(Learning);
        _journal.CutAt(nameof(GenerationFinished), 1);
        var (tournament, learner) = (Streams.Tournament(Key, 0), Streams.Learner(Key, 0, 0));
        var sound = new TournamentProgress { Results = new ResultsData { Generation = 1 } }.ToSealedBytes();
        var rng = new Rng(2);
        foreach (var (type, bytes) in Damaged(nameof(TournamentProgress), sound, ref rng))
        {
            SaveSnapshot(tournament, type, bytes);

            Assert.StartsWith($"snapshot 1 of {tournament} is damaged", Outcome(() => Results(Learning)));
            Assert.StartsWith($"snapshot 1 of {tournament} is damaged", Verify(Learning));
        }

        var met = await _journal.RunAsync(Learning, beforePlay: _ => SaveSnapshot(tournament, "Rubbish", sound));
        SaveSnapshot(learner, nameof(LearnerSaved), []);
        var resumed = await _journal.RunAsync(Learning);

        Assert.Contains($"snapshot 1 of {tournament} is damaged", met.Status.Failure);
        Assert.Equal(InMemorySweep.Digest(Learning).ToString(), resumed.Status.Finished?.Digest);
    }

    public void Dispose() => _journal.Dispose();

    private static List<(string Type, byte[] Bytes)> Damaged(string type, byte[] sound, ref Rng rng)
    {
        var (rubbish, flipped) = (new byte[40], sound.ToArray());
        foreach (ref var value in rubbish.AsSpan())
        {
            value = (byte)rng.Below(256);
        }

        flipped[rng.Below(sound.Length)] ^= (byte)(1 << rng.Below(8));
        var otherTypes = EventLines.Types.Except([type, EventLines.GamePlayed]).ToList();
        return
        [
            (type, rubbish), (type, flipped), (type, []), (type, sound[..rng.Below(sound.Length)]),
            ("Rubbish", sound), ("", sound), (otherTypes[rng.Below(otherTypes.Count)], sound),
        ];
    }

    private static string Outcome(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (DamagedJournalException damage)
        {
            return damage.Message;
        }
    }

    /// <summary>What the commands and the API read.</summary>
    private Func<string>[] Readers(SweepPlan sweep) =>
    [
        () => SweepReply.Of(new SweepRow(new SweepReport(_journal.Sweeps, Find(sweep)))).ToJson().ToJsonString(),
        () => Results(sweep),
        () => string.Concat(_journal.Sweeps.Models(Find(sweep).Key).Select(model => model.Model)),
        () => ReplayReply.Of(GameStory.Find(_journal.Sweeps, Reopen(sweep), 0)).ToJson().ToJsonString(),
    ];

    private SweepOutline Find(SweepPlan sweep) => _journal.Sweeps.Find(sweep.Outline.Name);

    private StoredPlans Reopen(SweepPlan sweep) => _journal.Sweeps.Plans(Find(sweep), TestCatalog.Catalog);

    private string Results(SweepPlan sweep) =>
        string.Concat(new SweepReport(_journal.Sweeps, Find(sweep)).Tournaments().Select(each => each.Totals.Digest));

    private string Verify(SweepPlan sweep) => string.Concat(_journal.Verify(sweep));

    private string Lines(SweepPlan sweep)
    {
        var everything = new EventFilter(null, null, new HashSet<string>(), WithGames: false);
        var plans = _journal.Sweeps.Plans(sweep.Outline, TestCatalog.Catalog);
        var lines = new EventLines(_journal.Sweeps.Events, sweep.Outline, plans, everything);
        var headers = new EventFeed(_journal.Sweeps, sweep.Outline.Key).Stored();
        return string.Concat(headers.SelectMany(header => lines.For(header, withMoves: false)));
    }

    /// <summary>Those that an undisturbed run does not write.</summary>
    private void AddRareEvents()
    {
        var events = _journal.Sweeps.Events;
        var finished = events.Read<SweepFinished>(StreamRange.Only(Streams.Progress(Key))).Single().Event;
        var judged = new ResultsData { Tally = new() { Pairings = { new PairingData { Difference = new() } } } };
        Append(Streams.Sweep(Key), new SweepPaused(), new SweepCancelled());
        Append(Streams.Progress(Key), new SweepFailed { Reason = "a reason" }, finished);
        Append(Streams.Tournament(Key, 0), new PairingsJudged { Results = judged }, new BotsJudged());
        Append(Streams.Learner(Key, 0, 0), new WorkAttempted { Run = 3 }, new WorkAbandoned());

        void Append(string stream, params IMessage[] messages) =>
            Assert.True(events.TryAppend(stream, events.Last(StreamRange.Only(stream))!.Sequence, messages));
    }

    private void Overwrite(EventHeader header, string type, byte[] bytes) => _journal.Database.Execute(
        "UPDATE journal SET manifest = @p0, message = @p1 WHERE ordering = @p2", type, bytes, header.Ordering);

    private void SaveSnapshot(string stream, string type, byte[] bytes) => _journal.Database.Execute(
        $"INSERT OR REPLACE INTO snapshot VALUES (@p0, 1, 0, @p1, {SealedMessages.SerializerId}, @p2)",
        stream,
        type,
        bytes);
}
