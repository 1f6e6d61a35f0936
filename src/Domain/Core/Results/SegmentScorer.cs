using DistSim.Core.Games;
using DistSim.Core.Randomness;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Results;

/// <summary>
/// Counts one segment's games. A player that fills several seats counts a game once: it scores the mean of its seats,
/// and is ranked by the best of them. It works on a run of repetitions at a time, in loops that never branch on luck.
/// </summary>
internal sealed class SegmentScorer
{
    private const int LongestRun = 256;

    private readonly Segment _segment;
    private readonly PlayedBlock _block;
    private readonly GameHasher _hasher;
    private readonly Entrant[] _entrants;

    private SegmentScorer(Segment segment, PlayedBlock block, GameHasher hasher)
    {
        _hasher = hasher;
        _segment = segment;
        _block = block;
        var players = segment.Pairing.Players.Distinct().ToList();
        var run = Math.Min(LongestRun, segment.Repetitions);
        _entrants = [.. players.Select(player => new Entrant(player, players.Count, run))];
    }

    /// <summary>Counts a block's segments in turn, and leaves its sample open.</summary>
    public static Tally Count(PlayedBlock block)
    {
        var tally = new Tally();
        var hasher = new GameHasher(block.Records);
        var offset = 0;
        foreach (var segment in block.Block.Segments)
        {
            new SegmentScorer(segment, block, hasher).Count(offset, tally);
            offset += segment.Games;
        }

        return tally;
    }

    private static int CountAhead(ReadOnlySpan<double> own, ReadOnlySpan<double> other)
    {
        var ahead = 0;
        for (var game = 0; game < own.Length; game++)
        {
            ahead += own[game] > other[game] ? 1 : 0;
        }

        return ahead;
    }

    /// <param name="offset">The segment's first game, among the block's.</param>
    /// <param name="tally">Where its games are added.</param>
    private void Count(int offset, Tally tally)
    {
        var generation = new Seed(0).With(_block.Block.Tournament).With(_block.Block.Generation);
        var seatings = Enumerable.Range(0, _segment.Pairing.Rotations).Select(_segment.Pairing.Seating).ToList();
        var places = seatings.ConvertAll(generation.With);
        var inBand = (int)(_segment.FirstRepetition - _block.Block.BandStart);
        for (var first = 0; first < _segment.Repetitions; first += LongestRun)
        {
            var length = Math.Min(LongestRun, _segment.Repetitions - first);
            for (var rotation = 0; rotation < seatings.Count; rotation++)
            {
                var run = new Run(offset + (first * seatings.Count) + rotation, seatings.Count, length);
                Count(run, seatings[rotation]);
                tally.Digest += DigestOf(run, places[rotation], _segment.FirstRepetition + first);
            }

            foreach (var entrant in _entrants)
            {
                tally.Player(entrant.Name).Open.Add(inBand + first, entrant.Totals.AsSpan(0, length), seatings.Count);
                Array.Clear(entrant.Totals);
            }
        }

        AddTo(tally);
    }

    private Digest DigestOf(Run run, Seed place, long firstRepetition)
    {
        var digest = default(Digest);
        for (var game = 0; game < run.Length; game++)
        {
            digest += _hasher.Hash(run[game], place.With(firstRepetition + game));
        }

        return digest;
    }

    private void Count(Run run, IReadOnlyList<string> seating)
    {
        foreach (var entrant in _entrants)
        {
            var seats = Pairing.SeatsOf(seating, entrant.Name.Equals);
            ReadScores(entrant, run, seats);
            entrant.Tally.Scores.Add(entrant.Scores.AsSpan(0, run.Length));
            if (_block.Records.HasForfeitsOrNotes)
            {
                CountForfeits(entrant, run, seats);
            }
        }

        foreach (var entrant in _entrants)
        {
            CountOutcomes(entrant, run.Length);
            foreach (var (index, other) in _entrants.Index().Where(other => other.Item != entrant))
            {
                entrant.Ahead[index] += CountAhead(entrant.Scores.AsSpan(0, run.Length), other.Scores);
            }
        }
    }

    private void ReadScores(Entrant entrant, Run run, SeatSet seats)
    {
        var all = _block.Records.AllScores.Span;
        var (width, count) = (_block.Records.Seats, seats.Count);
        for (var game = 0; game < run.Length; game++)
        {
            var (total, best) = (0.0, double.NegativeInfinity);
            foreach (var seat in seats)
            {
                total += all[(run[game] * width) + seat];
                best = double.MaxNative(best, all[(run[game] * width) + seat]);
            }

            entrant.Ranks[game] = best;
            entrant.Totals[game] += entrant.Scores[game] = count == 1 ? total : total / count;
        }
    }

    /// <summary>Also puts a player that forfeits behind all others, whatever it scored.</summary>
    private void CountForfeits(Entrant entrant, Run run, SeatSet seats)
    {
        for (var game = 0; game < run.Length; game++)
        {
            if (Array.Find(_block.Records.Forfeits(run[game]), forfeit => seats.Contains(forfeit.Seat)) is { } own)
            {
                entrant.Tally.Forfeits[(int)own.Kind]++;
                entrant.Tally.Consider(new ForfeitExample(own.Kind, _block.Block.FirstGame + run[game], own.Reason));
                entrant.Ranks[game] = entrant.Scores[game] = double.NegativeInfinity;
            }
        }
    }

    private void CountOutcomes(Entrant entrant, int games)
    {
        // Whoever forfeits ranks below this floor, and so loses even if everyone does.
        Span<double> rival = stackalloc double[games];
        rival.Fill(double.MinValue);
        foreach (var other in _entrants.Where(other => other != entrant))
        {
            for (var game = 0; game < games; game++)
            {
                rival[game] = double.MaxNative(rival[game], other.Ranks[game]);
            }
        }

        var wins = _entrants.Length > 1 ? CountAhead(entrant.Ranks.AsSpan(0, games), rival) : 0;
        var losses = CountAhead(rival, entrant.Ranks);
        entrant.Tally.Wins += wins;
        entrant.Tally.Losses += losses;
        entrant.Tally.Draws += games - wins - losses;
    }

    private void AddTo(Tally tally)
    {
        tally.Games += _segment.Games;
        tally.Seats = _segment.Pairing.Players.Count;
        foreach (var (index, entrant) in _entrants.Index())
        {
            tally.Player(entrant.Name).Add(entrant.Tally);
            var meetsItself = _segment.Pairing.Players.Count(entrant.Name.Equals) > 1;
            foreach (var (other, opponent) in _entrants.Index().Where(other => other.Item != entrant || meetsItself))
            {
                var draws = _segment.Games - entrant.Ahead[other] - opponent.Ahead[index];
                tally.Pair(new Pair(entrant.Name, opponent.Name)).Add(
                    entrant.Tally.Scores, entrant.Ahead[other], draws);
            }
        }
    }

    /// <summary>Some successive repetitions of one seating, as places among the block's records.</summary>
    private readonly record struct Run(int First, int Stride, int Length)
    {
        public int this[int game] => First + (game * Stride);
    }

    /// <summary>One player's results so far, and its columns for the current run.</summary>
    private sealed class Entrant(string name, int players, int run)
    {
        public string Name => name;

        public PlayerTally Tally { get; } = new();

        /// <summary>For each player, the games in which this one finished ahead of it.</summary>
        public int[] Ahead { get; } = new int[players];

        public double[] Scores { get; } = new double[run];

        public double[] Ranks { get; } = new double[run];

        /// <summary>Over the rotations.</summary>
        public double[] Totals { get; } = new double[run];
    }
}
