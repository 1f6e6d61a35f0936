namespace DistSim.Actors.Sweeps;

/// <summary>
/// Says when a sweep asks its tournaments again: seldom while the cluster is calm, and often just after a node has come
/// or gone, since that is when shards move and messages are lost.
/// </summary>
internal sealed class RetryClock(TimeSpan tick)
{
    private static readonly TimeSpan CalmInterval = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan HurriedInterval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan HurriedFor = TimeSpan.FromSeconds(12);

    private TimeSpan _sinceRetry;
    private TimeSpan _sinceChange = HurriedFor;

    public void Hurry() => _sinceChange = TimeSpan.Zero;

    /// <summary>Called once a tick.</summary>
    public bool IsDue()
    {
        _sinceRetry += tick;
        _sinceChange += tick;
        var isDue = _sinceRetry >= (_sinceChange < HurriedFor ? HurriedInterval : CalmInterval);
        _sinceRetry = isDue ? TimeSpan.Zero : _sinceRetry;
        return isDue;
    }
}
