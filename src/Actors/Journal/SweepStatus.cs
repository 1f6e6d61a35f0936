using DistSim.Journal.Events;

namespace DistSim.Journal;

internal enum SweepState
{
    /// <summary>It has been ordered to run, whether or not a node is there to play it.</summary>
    Running,
    Paused,
    Cancelled,
    Failed,
    Finished,
}

/// <summary>A sweep's state, and the run that it is in or that it ended in.</summary>
internal sealed record SweepStatus(SweepState State, long Run)
{
    /// <summary>The games that were already stored when the run began.</summary>
    public long ResumedGames { get; init; }

    /// <summary>Whether the run may take games from other sweeps.</summary>
    public bool Reuses { get; init; }

    /// <summary>Where in the journal the sweep was defined. One that is deleted and stored anew has another.</summary>
    public long Origin { get; init; }

    public SweepFinished? Finished { get; init; }

    public string? Failure { get; init; }
}
