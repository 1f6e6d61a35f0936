using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Randomness;
using DistSim.Core.Sweeps;
using DistSim.Games;
using DistSim.Journal;
using DistSim.Reporting;
using DistSim.Testing;

namespace DistSim.Cli.Tests.Promises;

public sealed class FormatOneTests
{
    [Fact]
    public void Journal_OpensWhole_AndVerifies()
    {
        using var workspace = FormatOne.NewWorkspace();
        var store = FormatOne.Open(workspace);

        var sweeps = store.ForEachReadable(store.Outline, damage => throw damage);

        Assert.Equal(FormatOne.Digests.Select(sweep => sweep.Key), sweeps.Select(sweep => sweep.Id));
        Assert.All(sweeps, sweep =>
        {
            var verifier = new SweepVerifier(store, store.Plans(sweep, BuiltIn.Catalog));
            verifier.Run(TestContext.Current.CancellationToken);

            Assert.Empty(verifier.Problems);
            Assert.Equal(
                sweep.Name != FormatOne.HalfPlayed,
                (string?)FormatOne.Digests[sweep.Id] == verifier.Digest.ToString());
            Assert.All(store.Events.HeadersAfter(sweep.Key, 0, int.MaxValue), row => store.Events.Read(row));
            Assert.All(store.Models(sweep.Key), stored =>
                Assert.Equal(stored.Kind, Model.Parse(new TextFile(stored.Learner, stored.Model)).Kind));
        });
    }

    [Fact]
    public void HalfPlayedSweep_Resumes_ToItsDigest()
    {
        using var workspace = FormatOne.NewWorkspace();
        var store = FormatOne.Open(workspace);
        var sweep = store.Find(FormatOne.HalfPlayed);

        var status = FormatOne.Resume(store.Events.Database, store.Plan(sweep, BuiltIn.Catalog));

        Assert.Equal(SweepState.Finished, status.State);
        Assert.InRange(status.ResumedGames, 1, sweep.Games - 1);
        Assert.Equal((string?)FormatOne.Digests[sweep.Id], status.Finished!.Digest);
    }

    [Fact]
    public void LearnerStates_LoadWhole_AndPublish()
    {
        using var workspace = FormatOne.NewWorkspace();
        var store = FormatOne.Open(workspace);
        var states = Directory.GetFiles(FormatOne.PathTo(""), "*.state");

        Assert.NotEmpty(states);
        Assert.All(states, path =>
        {
            var names = Path.GetFileName(path).Split('.');
            var tournament = store.Plan(store.Find(names[0]), BuiltIn.Catalog).Tournament(0);
            var spec = tournament.Learners.Single(known => known.Name == names[1]);
            var learner = tournament.CreateLearner(spec);
            using var state = new BinaryReader(File.OpenRead(path));
            var rng = new Rng(1);

            learner.Load(state);

            Assert.Equal(state.BaseStream.Length, state.BaseStream.Position);
            Assert.Equal(File.Exists(Path.ChangeExtension(path, "json")), learner.Publish(ref rng).Model is not null);
        });
    }

    [Theory]
    [InlineData("kuhn.regret", "kuhn", "model", "random", 20)]
    [InlineData("kuhn.opponent", "kuhn", "model", "random", 20)]
    [InlineData("cgii.beliefs", "{kind: cgii, file: guess.yaml}", "searcher", "random", 20)]
    [InlineData("roshambo.nid-paper", "{kind: roshambo, rounds: 20}", "nid-paper", "frequency", 3)]
    [InlineData("machiavelli.network", "machiavelli", "modeler-bot", "sequence-bot", 1)]
    [InlineData("machiavelli.evolved", "machiavelli", "modeler-bot", "sequence-bot", 1)]
    [InlineData("machiavelli.public", "machiavelli", "modeler-bot", "sequence-bot", 1)]
    [InlineData("colored-trails.decision-tree", "colored-trails", "expectimax-paper", "erratic", 10)]
    [InlineData("colored-trails.boosted-trees", "colored-trails", "negotiator, nodes: 300", "erratic", 3)]
    public void Model_Plays_AndMakesADifference(string model, string game, string player, string rival, int repetitions)
    {
        var files = new Dictionary<string, string>
        {
            ["model.json"] = File.ReadAllText(FormatOne.PathTo($"{model}.json")),
            ["guess.yaml"] = File.ReadAllText(Path.Combine(PinnedSweeps.Folder, "Files", "guess.cgii.yaml")),
        };

        var informed = Plan(", model: model.json");

        Assert.NotEqual(InMemorySweep.Digest(Plan("")), InMemorySweep.Digest(informed));
        Assert.All(
            InMemorySweep.Play(informed.Tournament(0))[0].Tally.Players.Values,
            record => Assert.Equal(0, record.Forfeits.Sum()));

        SweepPlan Plan(string setting) => InMemorySweep.Plan(
            $$"""
            game: {{game}}
            players: [{name: mine, strategy: {{player}}{{setting}}}, {{rival}}]
            format: gauntlet
            repetitions: {{repetitions}}
            """,
            files: files);
    }

    [Fact]
    public void Models_CoverEveryKind()
    {
        var stored = Directory.GetFiles(FormatOne.PathTo(""), "*.*.json")
            .Select(path => Model.Parse(new TextFile(path, File.ReadAllText(path))).Kind);
        var playable = BuiltIn.Catalog.Games.SelectMany(game => game.Strategies).Select(kind => kind.ModelKind);

        Assert.Empty(playable.OfType<string>().Except(stored));
    }
}
