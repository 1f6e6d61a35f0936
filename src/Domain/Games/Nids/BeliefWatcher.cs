using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Core.Randomness;

namespace DistSim.Games.Nids;

/// <summary>
/// Measures what Gal and Pfeffer (2003) report of their player: its beliefs at the end of a game, and how long it took
/// to catch up. It publishes no model, and keeps nothing between generations.
/// </summary>
internal sealed class BeliefWatcher<TView, TMove> : Learner<TView, TMove>
{
    private readonly OrderedDictionary<(string Player, string Opponent), Record> _records = [];

    public override void Observe(SeenGame<TView, TMove> game)
    {
        foreach (var (seat, happenings, decisions) in game.Seats)
        {
            var pair = (game.Players[seat], RepeatedGame.Opponents(game.Players, seat));
            var record = _records.TryGetValue(pair, out var known) ? known : _records[pair] = new Record();
            var lastBehind = happenings.OfType<RoundPlayed>()
                .LastOrDefault(round => round.Totals[seat] < round.Totals.Max());
            record.Add(lastBehind is null ? 0 : lastBehind.Round + 1, decisions is [.., var last] ? last.Notes : []);
        }
    }

    public override void Evaluate(SeenGame<TView, TMove> game) => Observe(game);

    public override Publication Publish(ref Rng rng) => new(null, Report());

    public override IReadOnlyList<Metric> Report()
    {
        List<Metric> metrics =
        [
            .. from pair in _records
               from metric in pair.Value.Metrics()
               select metric.Labelled("player", pair.Key.Player).Labelled("opponent", pair.Key.Opponent),
        ];
        _records.Clear();
        return metrics;
    }

    public override void Save(BinaryWriter writer)
    {
    }

    public override void Load(BinaryReader reader)
    {
    }

    /// <summary>One player's games against one opponent.</summary>
    private sealed class Record
    {
        private readonly OrderedDictionary<(string Node, string Value), (double Sum, long Games)> _beliefs = [];
        private long _games;
        private long _roundsToCatchUp;
        private int _slowestCatchUp;

        public void Add(int catchUp, IEnumerable<Note> notes)
        {
            _games++;
            _roundsToCatchUp += catchUp;
            _slowestCatchUp = Math.Max(_slowestCatchUp, catchUp);
            foreach (var (node, value, chance) in BeliefNotes.Read(notes))
            {
                var (sum, games) = _beliefs.GetValueOrDefault((node, value));
                _beliefs[(node, value)] = (sum + chance, games + 1);
            }
        }

        public IEnumerable<Metric> Metrics() =>
        [
            new("catch-up-mean", (double)_roundsToCatchUp / _games),
            new("catch-up-max", _slowestCatchUp),
            .. _beliefs.Select(entry =>
                new Belief(entry.Key.Node, entry.Key.Value, entry.Value.Sum / entry.Value.Games).ToMetric()),
        ];
    }
}
