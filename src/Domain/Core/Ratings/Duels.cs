using DistSim.Core.Games;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Core.Ratings;

/// <summary>
/// The duels of a <see cref="RepetitionSample"/>: every two players at a table have one, which is worth a point to the
/// winner and a half to each in a draw. Players are numbered as in the <see cref="Crosstable"/>.
/// </summary>
internal sealed class Duels
{
    private readonly Crosstable _table;
    private readonly Matrix<double> _weights;
    private readonly Matrix<double> _wins;
    private readonly Matrix<double> _draws;

    /// <summary>For each repetition, each player's points.</summary>
    private readonly List<double[]> _points = [];

    /// <summary>For each pairing, the points of each of its different players.</summary>
    private readonly Dictionary<Pairing, double[]> _totals = [];

    /// <param name="table">The generation's pairs.</param>
    /// <param name="weights">What the points of each pair are multiplied by.</param>
    /// <param name="sample">Chooses the games.</param>
    /// <param name="blocks">The generation's, in plan order.</param>
    public Duels(Crosstable table, Matrix<double> weights, RepetitionSample sample, IEnumerable<PlayedBlock> blocks)
    {
        (_table, _weights) = (table, weights);
        _wins = Matrix<double>.Build.Dense(table.Count, table.Count);
        _draws = Matrix<double>.Build.Dense(table.Count, table.Count);
        foreach (var (segment, block, offset) in sample.Read(blocks))
        {
            Count(segment, block.Records, offset);
            Games += segment.Games;
        }

        foreach (var (pairing, repetitions) in sample.Lengths)
        {
            Centre(pairing, repetitions);
        }

        Repetitions = sample.Lengths.Values.Order().ElementAtOrDefault(sample.Lengths.Count / 2);
    }

    public long Games { get; }

    /// <summary>Of the median pairing.</summary>
    public int Repetitions { get; }

    /// <summary>A column for each repetition: the points that each player took there, above its usual ones.</summary>
    public Matrix<double> Luck => Matrix<double>.Build.DenseOfColumnArrays(_points);

    /// <summary>For each pair, the variance that its points would have if its duels were independent.</summary>
    public Matrix<double> Variances => _wins.MapIndexed(
        (player, opponent, wins) =>
            Math.Pow(_weights[player, opponent], 2) * Variance(wins, _draws[player, opponent], _wins[opponent, player]),
        Zeros.Include);

    /// <summary>The sum of the squared distances of some duels' points from their mean.</summary>
    public static double Variance(double wins, double draws, double losses) =>
        ((wins * losses) + (draws * (wins + losses) / 4)) / Math.Max(1, wins + draws + losses);

    /// <summary>As in the tally: the mean of a player's seats, and below every score if it forfeited.</summary>
    private static double ScoreOf(GameRecords records, int game, SeatSet seats)
    {
        var total = 0.0;
        foreach (var seat in seats)
        {
            total += records.Scores(game)[seat];
        }

        foreach (var forfeit in records.Forfeits(game))
        {
            total = seats.Contains(forfeit.Seat) ? double.NegativeInfinity : total;
        }

        return total / seats.Count;
    }

    private void Count(Segment segment, GameRecords records, int offset)
    {
        var pairing = segment.Pairing;
        string[] names = [.. pairing.Players.Distinct()];
        var players = Array.ConvertAll(names, _table.IndexOf);
        var totals = _totals.TryGetValue(pairing, out var known) ? known : _totals[pairing] = new double[names.Length];
        while (_points.Count < segment.FirstRepetition + segment.Repetitions)
        {
            _points.Add(new double[_table.Count]);
        }

        var scores = new double[names.Length];
        for (var rotation = 0; rotation < pairing.Rotations; rotation++)
        {
            var seating = pairing.Seating(rotation);
            var seats = Array.ConvertAll(names, name => Pairing.SeatsOf(seating, name.Equals));
            for (var repetition = 0; repetition < segment.Repetitions; repetition++)
            {
                for (var entrant = 0; entrant < scores.Length; entrant++)
                {
                    scores[entrant] =
                        ScoreOf(records, offset + (repetition * pairing.Rotations) + rotation, seats[entrant]);
                }

                Count(players, scores, _points[(int)segment.FirstRepetition + repetition], totals);
            }
        }
    }

    private void Count(int[] players, double[] scores, double[] points, double[] totals)
    {
        for (var own = 0; own < players.Length; own++)
        {
            for (var other = 0; other < players.Length; other++)
            {
                if (own != other && scores[own] >= scores[other])
                {
                    var (outcomes, share) = scores[own] > scores[other] ? (_wins, 1) : (_draws, 0.5);
                    var taken = share * _weights[players[own], players[other]];
                    outcomes[players[own], players[other]]++;
                    points[players[own]] += taken;
                    totals[own] += taken;
                }
            }
        }
    }

    /// <summary>Each pairing is centred on its own mean, since pairings that stop early leave later columns.</summary>
    private void Centre(Pairing pairing, int repetitions)
    {
        foreach (var (name, total) in pairing.Players.Distinct().Zip(_totals[pairing]))
        {
            var player = _table.IndexOf(name);
            for (var repetition = 0; repetition < repetitions; repetition++)
            {
                _points[repetition][player] -= total / repetitions;
            }
        }
    }
}
