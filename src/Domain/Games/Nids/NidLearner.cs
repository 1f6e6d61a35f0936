using DistSim.Core.Games;
using DistSim.Core.Learning;
using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams.Learning;
using DistSim.Solvers.Diagrams.Playing;

namespace DistSim.Games.Nids;

/// <summary>
/// Learns a NID's missing tables from the games of a tournament, one set for each opponent. Each round is predicted
/// before it is learned from, so the figures that it reports are never about rounds that it has seen.
/// </summary>
internal sealed class NidLearner<TView, TMove>(SeatedNid blank, RepeatedGame game) : Learner<TView, TMove>
{
    /// <summary>The least chance that the log loss gives a round, so that an impossible one leaves it finite.</summary>
    private const double LeastChance = 1e-12;

    private readonly SortedDictionary<string, double[][]> _published = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, Study> _studies = new(StringComparer.Ordinal);

    public override void Observe(SeenGame<TView, TMove> seen) => Follow(seen, isTest: false);

    public override void Evaluate(SeenGame<TView, TMove> seen) => Follow(seen, isTest: true);

    public override Publication Publish(ref Rng rng)
    {
        foreach (var (opponent, study) in _studies)
        {
            _published[opponent] = Array.ConvertAll(study.Counts, counts => counts.ToArray());
        }

        return new Publication(OpponentModels.Write(blank, _published), Report());
    }

    public override IReadOnlyList<Metric> Report()
    {
        List<Metric> metrics =
        [
            .. from study in _studies
               from metric in study.Value.Metrics()
               select metric.Labelled("opponent", study.Key),
        ];
        _studies.Clear();
        return metrics;
    }

    public override void Save(BinaryWriter writer)
    {
        writer.Write(_published.Count);
        foreach (var (opponent, tables) in _published)
        {
            writer.Write(opponent);
            foreach (var count in tables.SelectMany(table => table))
            {
                writer.Write(count);
            }
        }
    }

    public override void Load(BinaryReader reader)
    {
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            _published[reader.ReadString()] =
                [.. blank.Tables.Select(table => Array.ConvertAll(table.Start, _ => reader.ReadDouble()))];
        }
    }

    private void Follow(SeenGame<TView, TMove> seen, bool isTest)
    {
        foreach (var experience in seen.Seats)
        {
            var study = StudyOf(RepeatedGame.Opponents(seen.Players, experience.Seat));
            var seat = study.Nid.Seats[game.SeatTaken(experience.Seat)];
            var beliefs = new Beliefs(seat.Model, study.Counts);
            var history = new History(seat.Model);
            foreach (var round in experience.Happenings.OfType<RoundPlayed>())
            {
                var moves = game.Moves(round, experience.Seat);
                int[] values = [.. moves.Select((move, mover) => seat.Values[mover][move])];
                if (history.IsFull)
                {
                    beliefs.Foresee(history.Index);
                    study.Score(beliefs, seat, history.Outcome(values));
                    if (!isTest)
                    {
                        beliefs.Learn(history.Outcome(values));
                    }
                }

                history.Add(values);
            }
        }
    }

    private Study StudyOf(string opponent) => _studies.TryGetValue(opponent, out var study)
        ? study
        : _studies[opponent] = new Study(Known(opponent));

    private SeatedNid Known(string opponent) =>
        _published.TryGetValue(opponent, out var counts) ? blank.Knowing(counts) : blank;

    /// <summary>One generation's work on one opponent.</summary>
    private sealed class Study(SeatedNid nid)
    {
        private long _rounds;
        private long _hits;
        private double _logLoss;

        public SeatedNid Nid => nid;

        public Counts[] Counts { get; } = nid.NewCounts();

        /// <summary>Sets the outcome against all those in which the player makes the same move.</summary>
        public void Score(Beliefs beliefs, NidSeat seat, int outcome)
        {
            var stride = seat.Values[(seat.Model.Seat + 1)..]
                .Aggregate(1, (product, values) => product * values.Length);
            var width = seat.Values[seat.Model.Seat].Length;
            var rivals = Enumerable.Range(0, seat.Model.Outcomes)
                .Where(rival => rival / stride % width == outcome / stride % width)
                .ToList();
            var chance = beliefs.Chance(outcome) > 0 ? beliefs.Chance(outcome) / rivals.Sum(beliefs.Chance) : 0;
            _rounds++;
            _hits += rivals.MaxBy(beliefs.Chance) == outcome ? 1 : 0;
            _logLoss -= Math.Log(Math.Max(chance, LeastChance));
        }

        public IEnumerable<Metric> Metrics() =>
        [
            .. _rounds == 0 ? [] : Scores(),
            .. from counts in Counts
               where counts.Table.Node.Parents.Length == 0
               from belief in counts.Table.Node.Values.Zip(counts.Estimate())
               select new Belief(counts.Table.Name, belief.First, belief.Second).ToMetric(),
        ];

        private Metric[] Scores() => [new("accuracy", (double)_hits / _rounds), new("log-loss", _logLoss / _rounds)];
    }
}
