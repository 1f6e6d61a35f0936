using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Games.Machiavelli.Models;

namespace DistSim.Games.Machiavelli.Learners;

/// <summary>A model of one player, with the figures from its training.</summary>
internal sealed record TrainedOpponent(ITaste Taste, Calibration Calibration, params Metric[] Metrics);

/// <summary>
/// What the learners share. Each keeps the latest games, trains a new model of every player in them after each
/// generation, and in a test scores those models' predictions.
/// </summary>
/// <param name="name">The label <c>model</c> of its metrics.</param>
/// <param name="setup">Its arguments, and the players' strategies.</param>
/// <param name="guessing">How its models guess in a test.</param>
internal abstract class PickLearner(string name, LearnerSetup setup, Guessing guessing) : Learner<MachiavelliView, Move>
{
    public static readonly Parameter<int> Memory =
        Parameter.Whole("memory", "The number of latest games that it trains on.", 1000, 1, 20_000);

    private readonly int _memory = setup.Arguments.Get(Memory);
    private Queue<WatchedGame> _games = [];
    private long _gamesSeen;
    private Model _model = OpponentModel.Pack([]);
    private ulong _testSeed;
    private Examination? _examination;

    public sealed override void Observe(SeenGame<MachiavelliView, Move> game)
    {
        _games.Enqueue(Watch(game, _gamesSeen++));
        if (_games.Count > _memory)
        {
            _games.Dequeue();
        }
    }

    public sealed override Publication Publish(ref Rng rng)
    {
        _testSeed = rng.NextBits();
        var games = _games.ToList();
        var opponents = new List<OpponentModel>();
        var metrics = new List<Metric>();
        foreach (var player in games.SelectMany(game => game.Players).Distinct().Order(StringComparer.Ordinal))
        {
            if (Train(player, games, ref rng) is { } trained)
            {
                opponents.Add(new OpponentModel(player, trained.Taste, trained.Calibration));
                metrics.AddRange(trained.Metrics.Select(metric =>
                    Labelled(metric).Labelled("bot", setup.Strategies[player]).Labelled("player", player)));
            }
        }

        _model = OpponentModel.Pack(opponents);
        return new Publication(_model, metrics);
    }

    public sealed override void Evaluate(SeenGame<MachiavelliView, Move> game)
    {
        _examination ??= new Examination(OpponentModel.Unpack(_model), guessing, setup.Strategies, _testSeed);
        _examination.Add(WatchedGame.Of(game, _examination.Games));
    }

    public sealed override IReadOnlyList<Metric> Report()
    {
        var metrics = _examination?.Metrics() ?? [];
        _examination = null;
        return [.. metrics.Select(Labelled)];
    }

    public sealed override void Save(BinaryWriter writer)
    {
        writer.WriteGames(_games);
        writer.Write(_gamesSeen);
        writer.Write(_model.ToText());
        writer.Write(_testSeed);
    }

    public sealed override void Load(BinaryReader reader)
    {
        _games = new Queue<WatchedGame>(reader.ReadGames());
        _gamesSeen = reader.ReadInt64();
        _model = Model.Parse(new TextFile(name, reader.ReadString()));
        _testSeed = reader.ReadUInt64();
    }

    protected virtual WatchedGame Watch(SeenGame<MachiavelliView, Move> game, long number) =>
        WatchedGame.Of(game, number);

    /// <summary>Null if the games show nothing of how that player picks.</summary>
    protected abstract TrainedOpponent? Train(string player, IReadOnlyList<WatchedGame> games, ref Rng rng);

    private Metric Labelled(Metric metric) => metric.Labelled("model", name).Labelled("training_games", _games.Count);
}
