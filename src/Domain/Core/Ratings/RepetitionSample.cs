using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Core.Ratings;

/// <summary>
/// Chooses and reads the first repetitions of a generation: all of a small one, and enough of a large one to show how
/// its games share their luck. Which games those are does not depend on how they are cut into blocks.
/// </summary>
internal sealed class RepetitionSample
{
    private const int FewestRepetitions = 64;
    private const int MostRepetitions = 10_000;
    private const double WantedGames = 200_000;

    /// <summary>A pairing that plays this many games before any other plays one is taken to be the only one.</summary>
    private const long LongestTurn = 1_000_000;

    private readonly Tally _tally;
    private readonly Dictionary<Pairing, int> _read = [];
    private readonly HashSet<Pairing> _finished = [];

    public RepetitionSample(Tally tally)
    {
        _tally = tally;
        var gamesPerRepetition = tally.Pairings.Count > 0
            ? tally.Pairings.Keys.Sum(pairing => pairing.Rotations)
            : (double)tally.Games / Math.Max(1, tally.Players.Values.Max(player => player.Repetitions.Count));
        Repetitions = (int)Math.Clamp(WantedGames / gamesPerRepetition, FewestRepetitions, MostRepetitions);
    }

    /// <summary>The most that are read of any pairing.</summary>
    public int Repetitions { get; }

    /// <summary>The repetitions that have been read of each pairing.</summary>
    public IReadOnlyDictionary<Pairing, int> Lengths => _read;

    /// <summary>The wanted part of each segment, with its block and the place of its first game there.</summary>
    /// <param name="blocks">The generation's, in plan order. No more are taken than are needed.</param>
    public IEnumerable<(Segment Segment, PlayedBlock Block, int Offset)> Read(IEnumerable<PlayedBlock> blocks)
    {
        var (games, hasComeRound) = (0L, false);
        Pairing? previous = null;
        foreach (var block in blocks)
        {
            var offset = 0;
            foreach (var segment in block.Block.Segments)
            {
                hasComeRound |= segment.FirstRepetition > 0 && !segment.Pairing.Equals(previous);
                if (segment.FirstRepetition < Repetitions)
                {
                    yield return (Take(segment), block, offset);
                }

                (previous, offset) = (segment.Pairing, offset + segment.Games);
            }

            games += offset;
            var hasSeenAll = _tally.Pairings.Count > 0
                ? _read.Count == _tally.Pairings.Count
                : hasComeRound || (_read.Count == 1 && games >= LongestTurn);
            if (hasSeenAll && _finished.Count == _read.Count)
            {
                yield break;
            }
        }
    }

    private Segment Take(Segment segment)
    {
        var end = _read[segment.Pairing] = (int)Math.Min(Repetitions, segment.FirstRepetition + segment.Repetitions);
        if (end == Repetitions || end == _tally.Pairings.GetValueOrDefault(segment.Pairing)?.Repetitions)
        {
            _finished.Add(segment.Pairing);
        }

        return segment with { Repetitions = end - (int)segment.FirstRepetition };
    }
}
