namespace DistSim.Actors.Work;

/// <summary>
/// Decides who gets a node's play threads. Lines take turns, and within a line the first to ask is served first.
/// </summary>
/// <typeparam name="T">Who asks.</typeparam>
internal sealed class SlotQueue<T>(int slots)
    where T : notnull
{
    /// <summary>
    /// Play waits while this much is still on its way to the journal, so a slow disk costs no memory.
    /// </summary>
    private const long MaxUnsavedBytes = 32 << 20;

    private readonly Stack<int> _free = new(Enumerable.Range(0, slots));
    private readonly Queue<string> _turns = new();
    private readonly Dictionary<string, Queue<T>> _lines = [];
    private readonly Dictionary<T, bool> _waitsToBeAlone = [];
    private readonly Dictionary<T, int> _holders = [];
    private readonly Dictionary<T, long> _unsaved = [];
    private long _unsavedBytes;
    private bool _holderIsAlone;

    /// <param name="worker">Holds no slot, and is not waiting already.</param>
    /// <param name="name">Of the line that it joins.</param>
    /// <param name="alone">Whether nothing else may run meanwhile, so that a crash is blamed on the right work.</param>
    public void Enqueue(T worker, string name, bool alone)
    {
        if (!_lines.TryGetValue(name, out var line))
        {
            _lines[name] = line = new Queue<T>();
            _turns.Enqueue(name);
        }

        line.Enqueue(worker);
        _waitsToBeAlone[worker] = alone;
    }

    /// <summary>Frees the worker's slot, and remembers what it has yet to store.</summary>
    public void Release(T worker, long unsavedBytes)
    {
        if (_holders.Remove(worker, out var slot))
        {
            _free.Push(slot);
            _holderIsAlone = false;
        }

        _unsaved.Remove(worker, out var before);
        _unsavedBytes += unsavedBytes - before;
        if (unsavedBytes > 0)
        {
            _unsaved[worker] = unsavedBytes;
        }
    }

    /// <summary>Forgets a worker that has stored its work or has stopped.</summary>
    public void Forget(T worker)
    {
        _waitsToBeAlone.Remove(worker);
        Release(worker, unsavedBytes: 0);
    }

    /// <summary>Hands out the slots that can be handed out now.</summary>
    public IEnumerable<(T Worker, int Slot)> Grant()
    {
        while (_free.Count > 0 && !_holderIsAlone && _unsavedBytes < MaxUnsavedBytes && _turns.TryPeek(out var name))
        {
            var isWaiting = _waitsToBeAlone.TryGetValue(_lines[name].Peek(), out var alone);
            if (alone && _holders.Count > 0)
            {
                yield break;
            }

            var worker = TakeTurn();
            if (isWaiting)
            {
                _waitsToBeAlone.Remove(worker);
                _holderIsAlone = alone;
                yield return (worker, _holders[worker] = _free.Pop());
            }
        }
    }

    private T TakeTurn()
    {
        var name = _turns.Dequeue();
        var worker = _lines[name].Dequeue();
        if (_lines[name].Count > 0)
        {
            _turns.Enqueue(name);
        }
        else
        {
            _lines.Remove(name);
        }

        return worker;
    }
}
