using DistSim.Core.Results;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Comparisons;

/// <summary>A pairing, and how many of its repetitions count, from the first.</summary>
internal sealed record Fixture(Pairing Pairing, long Repetitions)
{
    /// <summary>Null unless it could stop early.</summary>
    public PairingTally? Judged { get; init; }
}

/// <summary>
/// One side of a comparison: a player's mean score in some pairings, each weighed by its rotations however often it was
/// repeated.
/// </summary>
internal sealed class Side(string player, IReadOnlyList<Fixture> fixtures)
{
    public string Player => player;

    public IReadOnlyList<Fixture> Fixtures => fixtures;

    /// <summary>The different numbers of repetitions that its pairings have.</summary>
    public IReadOnlyList<long> Lengths { get; } = [.. fixtures.Select(fixture => fixture.Repetitions).Distinct()];

    private int Rotations { get; } = fixtures.Sum(fixture => fixture.Pairing.Rotations);

    /// <summary>How far early stopping may have biased its mean.</summary>
    public double Drift => fixtures
        .Select(fixture => fixture.Judged)
        .OfType<PairingTally>()
        .Sum(judged => judged.Pairing.Rotations * judged.DriftOf(judged.ScoreOf(player))) / Rotations;

    /// <summary>What each repetition in turn adds to each side's mean. It holds one band at a time.</summary>
    /// <param name="sides">All of one generation.</param>
    /// <param name="blocks">That generation's, in plan order. Those with none of the sides may be left out.</param>
    public static IEnumerable<double[]> Shares(IReadOnlyList<Side> sides, IEnumerable<PlayedBlock> blocks)
    {
        var terms = sides
            .SelectMany((side, index) => side.Fixtures.Select(fixture =>
                (fixture.Pairing, Term: new Term(index, side.Player, side.Rotations, fixture.Repetitions))))
            .ToLookup(entry => entry.Pairing, entry => entry.Term);
        var (band, bandStart) = (new List<double[]>(), -1L);
        foreach (var played in blocks)
        {
            if (played.Block.BandStart != bandStart)
            {
                foreach (var repetition in band)
                {
                    yield return repetition;
                }

                (band, bandStart) = ([], played.Block.BandStart);
            }

            var width = played.Block.Segments.Max(segment => segment.FirstRepetition + segment.Repetitions) - bandStart;
            while (band.Count < width)
            {
                band.Add(new double[sides.Count]);
            }

            Add(played, terms, band);
        }

        foreach (var repetition in band)
        {
            yield return repetition;
        }
    }

    private static void Add(PlayedBlock played, ILookup<Pairing, Term> terms, List<double[]> band)
    {
        var offset = 0;
        foreach (var segment in played.Block.Segments)
        {
            var rotations = segment.Pairing.Rotations;
            var inBand = (int)(segment.FirstRepetition - played.Block.BandStart);
            foreach (var term in terms[segment.Pairing])
            {
                var counted = Math.Min(segment.Repetitions, term.Repetitions - segment.FirstRepetition);
                var divisor = (double)term.Rotations * term.Repetitions;
                for (var rotation = 0; rotation < rotations; rotation++)
                {
                    var seats = Pairing.SeatsOf(segment.Pairing.Seating(rotation), term.Player.Equals);
                    for (var repetition = 0; repetition < counted; repetition++)
                    {
                        var scores = played.Records.Scores(offset + (repetition * rotations) + rotation);
                        foreach (var seat in seats)
                        {
                            band[inBand + repetition][term.Side] += scores[seat] / (seats.Count * divisor);
                        }
                    }
                }
            }

            offset += segment.Games;
        }
    }

    private sealed record Term(int Side, string Player, int Rotations, long Repetitions);
}
