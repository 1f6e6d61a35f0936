using DistSim.Core.Play;
using DistSim.Core.Statistics;

namespace DistSim.Core.Results;

/// <summary>
/// One player's results. Its interval rests on its mean score in each repetition, over all its pairings and rotations.
/// Those means are known only when a band of repetitions closes, so until then it keeps a total for each.
/// </summary>
internal sealed class PlayerTally
{
    public Scores Scores { get; init; } = new();

    public long Wins { get; set; }

    public long Draws { get; set; }

    public long Losses { get; set; }

    /// <summary>Indexed by <see cref="ForfeitKind"/>.</summary>
    public long[] Forfeits { get; init; } = new long[3];

    /// <summary>Its earliest forfeit of each kind, indexed as <see cref="Forfeits"/> is.</summary>
    public ForfeitExample?[] FirstForfeits { get; init; } = new ForfeitExample?[3];

    /// <summary>Of its mean scores in the repetitions of closed samples.</summary>
    public Moments Repetitions { get; set; }

    /// <summary>In the sample that is not yet closed.</summary>
    public RepetitionTotals Open { get; } = new();

    public void Add(PlayerTally other)
    {
        Scores.Add(other.Scores);
        Wins += other.Wins;
        Draws += other.Draws;
        Losses += other.Losses;
        for (var kind = 0; kind < Forfeits.Length; kind++)
        {
            Forfeits[kind] += other.Forfeits[kind];
            Consider(other.FirstForfeits[kind]);
        }

        Repetitions = Repetitions.With(other.Repetitions);
        Open.Add(other.Open.Offset, other.Open.Games, other.Open.Layers);
    }

    public void Consider(ForfeitExample? forfeit)
    {
        if (forfeit is not null && !(FirstForfeits[(int)forfeit.Kind]?.Game <= forfeit.Game))
        {
            FirstForfeits[(int)forfeit.Kind] = forfeit;
        }
    }

    public void CloseSample()
    {
        Repetitions = Repetitions.With(Moments.Of(Open.Means()));
        Open.Clear();
    }
}

/// <summary>A forfeit, with its game's number in the sweep.</summary>
internal sealed record ForfeitExample(ForfeitKind Kind, long Game, string Reason);
