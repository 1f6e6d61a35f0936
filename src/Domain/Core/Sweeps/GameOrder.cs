using DistSim.Core.Stopping;

namespace DistSim.Core.Sweeps;

/// <summary>
/// Numbers a generation's games from 0: by band, then by pairing, then by repetition, then by rotation. A band is a run
/// of repetitions that every pairing plays before the next band begins, so a tally waits on one band at most.
/// </summary>
/// <remarks>
/// Under a <see cref="StopRule"/> a band also ends at each look. A pairing that has stopped leaves its numbers unused.
/// </remarks>
internal sealed class GameOrder
{
    /// <summary>For each pairing, the games of one repetition that come before it; and then all of them.</summary>
    private readonly long[] _rotationsBefore;

    /// <summary>0, and then the repetitions before each look or the end.</summary>
    private readonly long[] _stretches;

    /// <param name="pairings">At least one.</param>
    /// <param name="repetitions">Of each pairing.</param>
    /// <param name="bandWidth">The repetitions in a band that nothing cuts short.</param>
    /// <param name="stop">Null if every pairing plays all its repetitions.</param>
    public GameOrder(IReadOnlyList<Pairing> pairings, long repetitions, int bandWidth, StopRule? stop = null)
    {
        (Pairings, BandWidth, Stop) = (pairings, bandWidth, stop);
        _stretches = [0, .. stop?.Looks(repetitions) ?? [repetitions]];
        _rotationsBefore = new long[pairings.Count + 1];
        for (var index = 0; index < pairings.Count; index++)
        {
            _rotationsBefore[index + 1] = _rotationsBefore[index] + pairings[index].Rotations;
        }
    }

    public IReadOnlyList<Pairing> Pairings { get; }

    public int BandWidth { get; }

    public StopRule? Stop { get; }

    public long Repetitions => _stretches[^1];

    public long Games => GamesPerRepetition * Repetitions;

    /// <summary>How often the pairings are judged.</summary>
    public int Looks => Stop is null ? 0 : _stretches.Length - 1;

    public long Bands => _stretches.Zip(_stretches.Skip(1), (start, end) => ((end - start - 1) / BandWidth) + 1).Sum();

    private long GamesPerRepetition => _rotationsBefore[^1];

    /// <summary>The games before a look, which is counted from 0. Past the last look, all of them.</summary>
    public long GamesBefore(int look) => look < Looks ? GamesPerRepetition * _stretches[look + 1] : Games;

    public Band BandOf(long repetition)
    {
        var stretch = LastAtMost(_stretches, repetition);
        var first = repetition - ((repetition - _stretches[stretch]) % BandWidth);
        return new Band(first, (int)Math.Min(BandWidth, _stretches[stretch + 1] - first));
    }

    /// <summary>The number of a repetition's first game.</summary>
    public long NumberOf(Place place)
    {
        var band = BandOf(place.Repetition);
        return (band.First * GamesPerRepetition)
            + (band.Width * _rotationsBefore[place.Pairing])
            + ((place.Repetition - band.First) * Pairings[place.Pairing].Rotations);
    }

    /// <summary>The repetition that a game belongs to.</summary>
    public Place PlaceOf(long game)
    {
        var band = BandOf(game / GamesPerRepetition);
        var within = game - (band.First * GamesPerRepetition);
        var pairing = LastAtMost(_rotationsBefore, within / band.Width);
        var repetition = (within - (band.Width * _rotationsBefore[pairing])) / Pairings[pairing].Rotations;
        return new Place(pairing, band.First + repetition);
    }

    /// <summary>The game after a band's last, or under a stop rule after one pairing's last in the band.</summary>
    public long EndOfSample(Place place)
    {
        var band = BandOf(place.Repetition);
        var rotations = Stop is null ? GamesPerRepetition : _rotationsBefore[place.Pairing + 1];
        return (band.First * GamesPerRepetition) + (band.Width * rotations);
    }

    private static int LastAtMost(long[] ascending, long value) =>
        Array.BinarySearch(ascending, value) is var found && found >= 0 ? found : ~found - 1;
}

/// <summary>A run of repetitions.</summary>
internal readonly record struct Band(long First, int Width)
{
    public long End => First + Width;
}

/// <summary>One repetition of a pairing, which is given by its index in the <see cref="GameOrder"/>.</summary>
internal readonly record struct Place(int Pairing, long Repetition);
