using DistSim.Core.Bots;
using DistSim.Core.Games;

namespace DistSim.Core.Play;

/// <summary>Successive repetitions of one seating, which one table is to play.</summary>
/// <param name="Seating">The players, by seat.</param>
/// <param name="FirstRepetition">That of lane 0.</param>
/// <param name="Lanes">The number of games.</param>
/// <param name="FirstRecord">Where in the block lane 0 is recorded.</param>
/// <param name="RecordStride">How far apart the lanes' records are.</param>
/// <remarks>
/// A forfeit is a fact about one game: the bot failed when a fresh process was given that game alone. Any other failure
/// only tells where to look, and the games are planned again, so that no result depends on who shared a batch.
/// </remarks>
internal sealed record TablePlan(
    IReadOnlyList<string> Seating, long FirstRepetition, int Lanes, int FirstRecord, int RecordStride)
{
    public bool HasBots { get; init; }

    /// <summary>Whether these games have been begun before.</summary>
    public bool IsReplay { get; private init; }

    /// <summary>The seats whose bots get a fresh process, and forfeit if it fails. Such a table has one lane.</summary>
    public SeatSet OnTrial { get; private init; }

    public Scrutiny? Scrutiny { get; private init; }

    /// <summary>One of its games alone, with some more seats on trial.</summary>
    public TablePlan Trial(int lane, SeatSet seats) =>
        Part(lane, lane + 1) with { OnTrial = new SeatSet(OnTrial.Bits | seats.Bits) };

    /// <summary>
    /// All its games again, after a seat's process has failed. Each time the suspects are fewer, or their batches
    /// smaller, so the search ends.
    /// </summary>
    public IEnumerable<TablePlan> After(Breakdown breakdown, int seat)
    {
        var (first, end) = (breakdown.Lanes.Min(), breakdown.Lanes.Max() + 1);
        var requests = ((breakdown.Lanes.Count - 1) / breakdown.MostProbes) + 1;
        TablePlan[] suspects =
            end - first == 1 ? [Trial(first, SeatSet.None.With(seat))]
            : end - first == Lanes && Scrutiny?.Requests <= requests ? [Part(0, Lanes / 2), Part(Lanes / 2, Lanes)]
            : [Part(first, end) with { Scrutiny = new Scrutiny(breakdown.Step, requests) }];
        return suspects.Append(Part(0, first)).Append(Part(end, Lanes)).Where(part => part.Lanes > 0);
    }

    private TablePlan Part(int first, int end) =>
        new(Seating, FirstRepetition + first, end - first, FirstRecord + (first * RecordStride), RecordStride)
        {
            HasBots = HasBots,
            IsReplay = true,
        };
}
