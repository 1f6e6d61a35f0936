namespace DistSim.Outside;

/// <summary>
/// Knows whether a bot has done nothing but run out of time against some players, in a game with some settings. Waiting
/// for it at each remaining table of that kind would hold up the sweep, and tell nobody anything new.
/// </summary>
internal sealed class HangRecord
{
    public const int MostTries = 3;

    private int _hangs;
    private volatile bool _hasFinished;

    public bool IsHopeless => !_hasFinished && Volatile.Read(ref _hangs) >= MostTries;

    public void Hung() => Interlocked.Increment(ref _hangs);

    public void Finished() => _hasFinished = true;
}
