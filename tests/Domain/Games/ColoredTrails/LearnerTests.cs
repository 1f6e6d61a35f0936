using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Play;
using DistSim.Core.Randomness;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Games.ColoredTrails;
using DistSim.Games.ColoredTrails.Agents;
using DistSim.Games.ColoredTrails.Learners;
using DistSim.Games.ColoredTrails.Opponents;
using DistSim.Testing;

namespace DistSim.Games.Tests.ColoredTrails;

public sealed class LearnerTests
{
    private const string Learning =
        """
        game: {kind: colored-trails, generated: true}
        players:
          - {name: scout, strategy: negotiator, depth: 1, exploration: 0.5, model: boosted-trees}
          - {name: expectimax-paper, model: boosted-trees}
          - stingy
          - sleeper
        learners: [{kind: boosted-trees, watches: [scout], trees: 15, folds: 3}]
        pairings: [[[scout, expectimax-paper], [stingy, sleeper]]]
        stages:
          - {name: first, repetitions: 60}
          - {name: exam, repetitions: 10, test: true}
        """;

    private static readonly GameSetting Usual = GameSetting.Read("{kind: colored-trails}");
    private static readonly Lazy<List<PlayedGeneration>> Learned = new(() => InMemorySweep.Play(Learning));

    [Theory]
    [InlineData(0, "", "response")]
    [InlineData(0, "", "transfer")]
    [InlineData(1, "test_", "response")]
    public void Predictors_BeatTheMajority_AndTheirFiguresAddUp(int generation, string prefix, string predictor)
    {
        var metrics = Learned.Value[generation].Publications["boosted-trees"].Metrics
            .Where(metric => (string?)metric.Labels["predictor"] == predictor)
            .ToLookup(metric => metric.Name[prefix.Length..]);
        var cells = metrics["confusion"].ToList();
        var right = cells.Where(cell => JsonNode.DeepEquals(cell.Labels["actual"], cell.Labels["predicted"]));

        Assert.Equal(Figure("cases"), cells.Sum(cell => cell.Value));
        Assert.Equal(Figure("accuracy"), right.Sum(cell => cell.Value) / Figure("cases"));
        Assert.InRange(Figure("accuracy"), Figure("majority_accuracy") + 0.05, 1);
        Assert.InRange(Figure("log_loss"), 0, 0.6);

        double Figure(string name) => metrics[name].Single().Value;
    }

    [Fact]
    public void Confusion_GivesTheFiguresOfAWorkedExample()
    {
        var confusion = new Confusion("response", ["reject", "accept"]);
        confusion.Add(cluster: 0, actual: 1, 0.2, 0.8);
        confusion.Add(cluster: 0, actual: 1, 0.6, 0.4);
        confusion.Add(cluster: 1, actual: 0, 0.9, 0.1);

        var metrics = confusion.Metrics().ToLookup(metric => metric.Name, metric => metric.Value);

        Assert.Equal([1, 0, 1, 1], metrics["confusion"]);
        Assert.Equal(2 / 3.0, metrics["majority_accuracy"].Single());
        Assert.Equal(-Math.Log(0.8 * 0.4 * 0.9) / 3, metrics["log_loss"].Single(), 12);

        // The clusters' hits miss two thirds of their cases by a third each way, and Student's quantile is 12.706205.
        Assert.Equal(12.706205 * 2 / 9, metrics["accuracy_margin"].Single(), 9);
    }

    [Fact]
    public void Folds_HoldWholeGames()
    {
        // One opponent always accepts and the other never does. So only a fold that shared a game with its training
        // set could get an answer right.
        var learner = NewLearner();
        learner.Observe(Seen(() => new Stubborn(accepts: true)));
        learner.Observe(Seen(() => new Stubborn(accepts: false)));
        var rng = new Rng(1);

        var metrics = learner.Publish(ref rng).Metrics.Where(metric => metric.Name == "accuracy");

        Assert.Equal(0, metrics.Single(metric => (string?)metric.Labels["predictor"] == "response").Value);
    }

    [Fact]
    public void Load_RestoresWhatWasSaved()
    {
        var (original, restored) = (NewLearner(), NewLearner());
        original.Observe(Seen(() => new Erratic()));
        original.Observe(Seen(() => new Sleeper()));
        using var state = new MemoryStream();
        original.Save(new BinaryWriter(state));
        state.Position = 0;

        restored.Load(new BinaryReader(state));

        using var again = new MemoryStream();
        restored.Save(new BinaryWriter(again));
        var (one, other) = (new Rng(1), new Rng(1));
        Assert.Equal(state.ToArray(), again.ToArray());
        Assert.Equal(original.Publish(ref one).Model!.ToText(), restored.Publish(ref other).Model!.ToText());
    }

    [Fact]
    public void ModelFile_ChangesPlay_AndADamagedOneIsExplained()
    {
        const string Sweep =
            "{game: colored-trails, repetitions: 1, players: [{name: negotiator, model: m.json}, sleeper]}";
        var model = Learned.Value[0].Publications["boosted-trees"].Model!.ToText();

        var error = Assert.Throws<InputException>(() => Plan(model.Replace("\"features\":30", "\"features\":31")));

        Assert.StartsWith("m.json: this is no valid", error.Message);
        Assert.NotEqual(
            InMemorySweep.Digest(InMemorySweep.Plan(Sweep.Replace(", model: m.json", ""))),
            InMemorySweep.Digest(Plan(model)));

        static SweepPlan Plan(string model) =>
            InMemorySweep.Plan(Sweep, files: new Dictionary<string, string> { ["m.json"] = model });
    }

    [Fact]
    public void Scores_AgreeWithTheGames_AndPairThemByBoard()
    {
        const string Sweep =
            """
            game: {kind: colored-trails, board: di, generated: true}
            players: [perb, {name: sly, strategy: perb-deceptive}, honest, sleeper]
            learners: [{kind: scores, watches: [perb, sly], baseline: perb}]
            pairings: [[[perb, sly], [honest, sleeper]]]
            repetitions: 300
            test: true
            """;
        var generation = InMemorySweep.Plan(Sweep).Tournament(0).Generation(0);
        var games = InMemorySweep.Blocks(generation).SelectMany(block => block.Games).ToLookup(game => game.Repetition);
        var gains = games.Select(deal => deal.Sum(Difference) / 4).ToList();
        var spread = Math.Sqrt(gains.Sum(gain => Math.Pow(gain - gains.Average(), 2)) / 299);

        var played = InMemorySweep.Play(Sweep)[0];

        var metrics = played.Publications["scores"].Metrics;
        var score = metrics.Single(m => m.Name == "test_score" && (string?)m.Labels["agent"] == "perb-deceptive");
        Assert.InRange(generation.Schedule.Order.Bands, 2, 100);
        Assert.Equal("di", (string?)score.Labels["board"]);
        Assert.Equal(played.Mean("sly"), score.Value, 9);
        Assert.Equal(gains.Average(), played.Metric("test_gain"), 9);
        Assert.Equal(1.968 * spread / Math.Sqrt(300), played.Metric("test_gain_margin"), 3);

        static double Difference(PlayedGame game) => game.Players
            .Zip(game.Record.Scores, (player, score) => player switch { "sly" => score, "perb" => -score, _ => 0 })
            .Sum();
    }

    [Theory]
    [InlineData("negotiator")]
    [InlineData("ablation")]
    public void PaperSweep_TestsOnOpponentsAndBoardsThatTrainingNeverMet(string name)
    {
        var yaml = File.ReadAllText(Repository.PathTo($"config/sweeps/papers/colored-trails-{name}.yaml"));
        var tournament = InMemorySweep.Plan(yaml).Tournament(0);

        var boards = Enumerable.Range(0, tournament.Generations).Select(tournament.Generation).SelectMany(Boards);

        Assert.Equal(Field.Training.Select(kind => kind.Name), Opponents(tournament.Stages[0]));
        Assert.Equal(Field.Test.Select(kind => kind.Name), Opponents(tournament.Stages[^1]));
        Assert.Distinct(boards);

        static IEnumerable<string> Opponents(Stage stage) => stage.Pairings.Select(pair => pair.Players[1]).Distinct();

        static IEnumerable<string> Boards(GenerationPlan generation) => Enumerable
            .Range(0, (int)(generation.Games.Count / generation.Stage.Pairings.Count / 2))
            .Select(repetition => generation.Seeds([]).Chance(repetition))
            .Select(rng => ((TrailsGame)generation.Stage.Game).Start(new RecordingChance(rng, new()), null))
            .Select(state => state.View(0).Board)
            .Select(board => string.Concat(board.Squares.Select(square => (int)board[square])));
    }

    private static PredictorLearner NewLearner() => (PredictorLearner)PredictorLearner.DecisionTree.Create(
        new LearnerSetup(Usual.Game, Arguments.None, new Dictionary<string, string>()));

    private static SeenGame<TrailsView, Move> Seen(Func<IStrategy<TrailsView, Move>> opponent)
    {
        var record = Usual.Play(games: 1, Usual.Player("swindler"), opponent)[0];
        var replay = Usual.Game.Replay(record, new ReplayOptions(TellsStory: true));
        return ((Replay<TrailsView, Move>)replay).SeenFrom(SeatSet.Only(0), ["watched", "opponent"]);
    }

    private sealed class Stubborn(bool accepts) : Bargainer
    {
        protected override Deal Propose(ref Rng rng) => Deal.None;

        protected override bool Accepts(Deal offer, ref Rng rng) => accepts;
    }
}
