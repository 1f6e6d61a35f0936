using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Core.Parameters;
using DistSim.Core.Randomness;
using DistSim.Games.ColoredTrails.Story;

namespace DistSim.Games.ColoredTrails.Learners;

/// <summary>
/// Learns nothing, and reports what the tables of Pozin (2010) do: each watched player's score beside its opponents'.
/// </summary>
internal sealed class ScoreLearner : Learner<TrailsView, Move>
{
    private static readonly Parameter<string?> Baseline = NameParameter.Of(
        "baseline",
        "A watched player, whose score is subtracted from each other's on the same boards.",
        "a player's name");

    private readonly IReadOnlyDictionary<string, string> _strategies;
    private readonly string? _baseline;
    private readonly SortedDictionary<string, Scorecard> _cards = new(StringComparer.Ordinal);
    private RepetitionCounter _counter = new();
    private string _board = "";

    private ScoreLearner(LearnerSetup setup)
    {
        _strategies = setup.Strategies;
        _baseline = setup.Arguments.Get(Baseline);
        if (_baseline is not null && !_strategies.ContainsKey(_baseline))
        {
            throw setup.Arguments.Error(Baseline, Spelling.Unknown("player", _baseline, _strategies.Keys));
        }
    }

    public static LearnerKind Kind { get; } = new(
        "scores", "Reports each watched player's score beside its opponents'.", null, setup => new ScoreLearner(setup))
    {
        Parameters = [Baseline],
    };

    public override void Observe(SeenGame<TrailsView, Move> game)
    {
        var repetition = _counter.Next(game.Players);
        foreach (var (seat, happenings, _) in game.Seats)
        {
            _board = ((BoardSet)happenings[0]).Layout.Kind;
            _cards.TryAdd(game.Players[seat], new Scorecard());
            _cards[game.Players[seat]].Add(repetition, game.Scores[seat], game.Scores[1 - seat]);
        }
    }

    public override void Evaluate(SeenGame<TrailsView, Move> game) => Observe(game);

    public override Publication Publish(ref Rng rng) => new(Model: null, TakeMetrics(prefix: ""));

    public override IReadOnlyList<Metric> Report() => TakeMetrics(prefix: "test_");

    /// <summary>It keeps nothing between generations.</summary>
    public override void Save(BinaryWriter writer)
    {
    }

    public override void Load(BinaryReader reader)
    {
    }

    private List<Metric> TakeMetrics(string prefix)
    {
        var baseline = _baseline is null ? null : _cards.GetValueOrDefault(_baseline);
        var metrics = new List<Metric>();
        foreach (var (player, card) in _cards)
        {
            metrics.AddRange(card.Metrics(baseline).Select(metric => new Metric(prefix + metric.Name, metric.Value)
            {
                Labels = new() { ["agent"] = _strategies[player], ["player"] = player, ["board"] = _board },
            }));
        }

        _cards.Clear();
        _counter = new RepetitionCounter();
        return metrics;
    }
}
