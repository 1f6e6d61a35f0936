namespace DistSim.Actors.Work;

/// <summary>The attempts at a piece of work that have not ended well. Each run of the sweep starts afresh.</summary>
internal readonly record struct Attempts(long Run, int Count)
{
    public const int Most = 3;

    public Attempts In(long run) => run == Run ? this : new Attempts(run, 0);

    public Attempts Begun(long run) => new(run, In(run).Count + 1);

    /// <summary>The last one was stopped in good order, and does not count.</summary>
    public Attempts Withdrawn() => this with { Count = Count - 1 };
}
