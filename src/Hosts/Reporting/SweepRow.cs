namespace DistSim.Reporting;

/// <summary>How far a sweep has come, as a list of sweeps shows it.</summary>
internal sealed record SweepRow(SweepReport Report, long Games)
{
    public SweepRow(SweepReport report)
        : this(report, report.CountStoredGames())
    {
    }

    public string State { get; } = Report.State;

    /// <summary>From 0 to 1. A sweep whose pairings stop early finishes with fewer games than it planned.</summary>
    public double ShareDone => Report.Status.Finished is null ? (double)Games / Report.Outline.Games : 1;
}
