using Akka.Actor;
using Akka.Streams;
using DistSim.Actors.Learners;
using DistSim.Actors.Protocol;
using DistSim.Actors.Sweeps;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Reporting;
using DistSim.Testing;
using Google.Protobuf;

namespace DistSim.Actors.Tests.Learners;

public sealed class LearnerActorTests : IDisposable
{
    private const string Sweep =
        """
        game: {kind: dilemma, rounds: 30}
        players: [{name: me, strategy: mirror, model: rate}, random, defector]
        learners: [rate, spy]
        format: gauntlet
        stages:
          - {name: train, players: [me, random], generations: 4}
          - {name: test, players: [me, defector], generations: 2, test: true, learners: [rate], game: {rounds: 5}}
        """;

    private readonly TestJournal _journal = new();

    public void Dispose() => _journal.Dispose();

    [Fact]
    public async Task Generation_PlaysTheLastVersion_AndATestStageFreezesIt()
    {
        var report = await _journal.RunAsync(TestJournal.Plan(Sweep));
        var rates = Values(report, "rate", "rate");

        Assert.Equal(6, rates.Count);
        Assert.Equal([0, rates[0], rates[1], rates[2], rates[3], rates[3]], Values(report, "noted", "rate"));
        Assert.Equal([rates[3], rates[3]], rates[4..]);
        Assert.Equal(
            [1, 2, 3, 4],
            _journal.Sweeps.Models(report.Outline.Key).Where(m => m.Learner == "rate").Select(m => m.Version));
        Assert.Equal(["defector", "me"], report.Tournaments().Single().Last.Standings.Select(row => row.Player));

        // Only the privileged learner sees the opponent's seat.
        Assert.Equal((10, 20), (Values(report, "seats", "rate")[0], Values(report, "seats", "spy")[0]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task CrashDuringTraining_ResumesToThePlainLoopsDigest(bool hasSnapshot)
    {
        var plan = TestJournal.Plan(Sweep);
        var whole = Values(await _journal.RunAsync(plan), "rate", "rate");
        _journal.CutAt(nameof(ModelPublished), occurrence: 7);
        if (hasSnapshot)
        {
            SaveSnapshot(Streams.Learner(plan.Outline.Key, 0, 0), version: 2, whole[1]);
        }

        var resumed = await _journal.RunAsync(plan);

        Assert.Equal(InMemorySweep.Digest(plan).ToString(), resumed.Status.Finished!.Digest);
        Assert.Equal(whole, Values(resumed, "rate", "rate"));
        Assert.Equal(10, _journal.Count(nameof(ModelPublished)));
    }

    [Fact]
    public async Task LearnerThatThrows_FailsTheSweepAndKeepsItsEarlierVersions()
    {
        var report =
            await _journal.RunAsync(TestJournal.Plan(Sweep.Replace("[rate, spy]", "[{kind: rate, fails-at: 3}]")));

        Assert.Equal(SweepState.Failed, report.Status.State);
        Assert.Contains("in generation 3, failed: ArithmeticException: the gradient exploded", report.Status.Failure);
        Assert.Equal(2, _journal.Count(nameof(ModelPublished)));
    }

    [Fact]
    public async Task Feeds_GoOnlyAsFarAsPlayHas_AndShareEachDecodedBlock()
    {
        var plan = TestJournal.Plan(
            """
            game: {kind: dilemma, rounds: 500}
            players: [{name: me, strategy: mirror, model: rate}, random]
            learners: [rate, spy, {name: third, kind: spy}]
            repetitions: 700
            """);
        await _journal.RunAsync(plan);
        var library = new SweepLibrary(_journal.Sweeps, TestCatalog.Catalog, new Dictionary<string, SweepPlan>());
        var blocks = _journal.Sweeps.StoredGames(plan.Outline).ToList();
        using var system = ActorSystem.Create("test", "akka.loglevel = OFF, distsim.planning {}");
        var courses = Enumerable.Range(0, 3)
            .Select(index => new LearnerKey { Of = new() { Sweep = plan.Outline.Key }, Learner = index })
            .Select(key => new Course(key, saved: null, library, system.Materializer()));

        foreach (var course in courses)
        {
            Assert.Equal(blocks[..2], await ReadAsync(course, blocks[2].First));
            Assert.Equal(blocks[2..], await ReadAsync(course, blocks[^1].End));
        }

        Assert.Equal(blocks.Count, library.Blocks.Decoded);

        static async Task<List<GameRange>> ReadAsync(Course course, long settled)
        {
            var read = new List<GameRange>();
            course.Feed.Extend(settled);
            while (await course.Feed.NextAsync() is { Block: { } block })
            {
                course.Read(block);
                read.Add(block.Block.Range);
            }

            return read;
        }
    }

    private static List<double> Values(SweepReport report, string name, string learner) =>
    [
        .. report.Tournaments().Single().Metrics
            .Where(metric => metric.Name == name && (string?)metric.Labels["learner"] == learner)
            .Select(metric => metric.Value),
    ];

    private void SaveSnapshot(string stream, int version, double rate)
    {
        var state = ByteString.CopyFrom([.. BitConverter.GetBytes(rate), .. BitConverter.GetBytes(version)]);
        _journal.Database.Execute(
            $"INSERT INTO snapshot VALUES (@p0, @p1, 1, '{nameof(LearnerSaved)}', {SealedMessages.SerializerId}, @p2)",
            stream,
            version,
            new LearnerSaved { Version = version, Generation = version - 1, State = state }.ToSealedBytes());
    }
}
