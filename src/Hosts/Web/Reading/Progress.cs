using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Web.Reading;

/// <summary>How far and how fast a sweep goes. The times of its events tell that, whoever plays it.</summary>
/// <param name="Row">Its state and stored games.</param>
/// <param name="Ordered">When its last run began.</param>
/// <param name="Rate">Games a second of late, if it is running.</param>
internal sealed record Progress(SweepRow Row, DateTime Ordered, double? Rate)
{
    private static readonly TimeSpan RateWindow = TimeSpan.FromSeconds(20);

    public SweepOutline Outline => Row.Report.Outline;

    /// <summary>How long its last run took, if it has finished.</summary>
    public TimeSpan? Took { get; private init; }

    /// <summary>If every planned game is played.</summary>
    public TimeSpan? Left => Rate > 0
        ? TimeSpan.FromSeconds(Math.Min((Outline.Games - Row.Games) / Rate.Value, int.MaxValue))
        : null;

    public bool CanCancel => Row.Report.Status.State == SweepState.Running;

    public bool CanResume => Row.State is not ("running" or "finished");

    public static Progress Of(SweepStore sweeps, SweepReport report)
    {
        var key = report.Outline.Key;
        var ordered = sweeps.Events.Headers(StreamRange.Only(Streams.Sweep(key)))
            .First(order => order.Sequence == report.Status.Run).Time;
        if (report.Status.State != SweepState.Finished)
        {
            return Unfinished(sweeps, report, ordered);
        }

        var took = sweeps.Events.Last(StreamRange.Only(Streams.Progress(key)))!.Time - ordered;
        return new Progress(new SweepRow(report), ordered, Rate: null) { Took = took.Duration() };
    }

    public ProgressReply ToReply() => new(SweepReply.Of(Row))
    {
        Key = Outline.Key,
        OrderedAt = Ordered,
        GamesPerSecond = Rate,
        SecondsLeft = Left?.TotalSeconds,
    };

    private static Progress Unfinished(SweepStore sweeps, SweepReport report, DateTime ordered)
    {
        var now = DateTime.UtcNow;
        var since = ordered > now - RateWindow ? ordered : now - RateWindow;
        var (games, lately) = (0L, 0L);
        var matches = Streams.Matches(report.Outline.Key, new GameRange(0, report.Outline.Games));
        foreach (var block in sweeps.Events.Headers(matches).Where(header => header.Type == nameof(BlockPlayed)))
        {
            var count = Streams.GamesOf(block.Stream).Count;
            games += count;
            lately += block.Time > since ? count : 0;
        }

        var row = new SweepRow(report, games);
        var hasRate = row.State == "running" && now > since;
        return new Progress(row, ordered, hasRate ? lately / (now - since).TotalSeconds : null);
    }
}
