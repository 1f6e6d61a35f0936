namespace DistSim.Actors.Work;

/// <summary>A part of something that a node has only so much of.</summary>
internal sealed record Claim(string Resource, int Amount, int Capacity);

/// <summary>What a worker waits for.</summary>
/// <param name="Line">Lines take turns, and within a line the first to ask is served first.</param>
/// <param name="Alone">Whether nothing else may run meanwhile, so that a crash is blamed on the right work.</param>
internal sealed record SlotRequest(string Line, bool Alone)
{
    /// <summary>
    /// Work with none holds a thread. Work with some mostly waits for other processes, so it shares a thread, and its
    /// claims say how much of it runs at once.
    /// </summary>
    public IReadOnlyList<Claim> Claims { get; init; } = [];
}

/// <summary>Decides who gets a node's play threads, and its bots.</summary>
/// <typeparam name="T">Who asks.</typeparam>
internal sealed class SlotQueue<T>(int slots)
    where T : notnull
{
    /// <summary>
    /// Play waits while this much is still on its way to the journal, so a slow disk costs no memory.
    /// </summary>
    private const long MaxUnsavedBytes = 32 << 20;

    private readonly LinkedList<string> _turns = [];
    private readonly Dictionary<string, Queue<T>> _lines = [];
    private readonly Dictionary<T, SlotRequest> _waiting = [];
    private readonly Dictionary<T, (SlotRequest Request, int Slot)> _holders = [];
    private readonly Dictionary<string, int> _claimed = [];
    private readonly Dictionary<T, long> _unsaved = [];
    private readonly bool[] _isHeld = new bool[slots];
    private readonly int[] _sharers = new int[slots];
    private long _unsavedBytes;
    private bool _holderIsAlone;

    /// <param name="worker">Holds no slot, and is not waiting already.</param>
    /// <param name="request">What it waits for.</param>
    public void Enqueue(T worker, SlotRequest request)
    {
        if (!_lines.TryGetValue(request.Line, out var line))
        {
            _lines[request.Line] = line = new Queue<T>();
            _turns.AddLast(request.Line);
        }

        line.Enqueue(worker);
        _waiting[worker] = request;
    }

    /// <summary>Frees what the worker holds, and remembers what it has yet to store.</summary>
    public void Release(T worker, long unsavedBytes)
    {
        if (_holders.Remove(worker, out var held))
        {
            Account(held.Request, held.Slot, sign: -1);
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
        _waiting.Remove(worker);
        Release(worker, unsavedBytes: 0);
    }

    /// <summary>Hands out the slots that can be handed out now. A line that must wait keeps its turn.</summary>
    public IEnumerable<(T Worker, int Slot)> Grant()
    {
        for (var turn = _turns.First; turn is not null && !_holderIsAlone && _unsavedBytes < MaxUnsavedBytes;)
        {
            var worker = _lines[turn.Value].Peek();
            var request = _waiting.GetValueOrDefault(worker);
            if (request is { Alone: true } && _holders.Count > 0)
            {
                yield break;
            }

            if (request is not null && !Fits(request))
            {
                turn = turn.Next;
                continue;
            }

            EndTurn(turn);
            turn = _turns.First;
            if (request is not null)
            {
                var slot = Enumerable.Range(0, slots).MinBy(each => (_isHeld[each], _sharers[each]));
                _waiting.Remove(worker);
                _holders[worker] = (request, slot);
                Account(request, slot, sign: +1);
                yield return (worker, slot);
            }
        }
    }

    /// <summary>A claim to more than there is gets all of it.</summary>
    private bool Fits(SlotRequest request) => request.Claims.Count == 0
        ? _isHeld.Contains(false)
        : request.Claims.All(claim =>
            !_claimed.TryGetValue(claim.Resource, out var taken) || taken + claim.Amount <= claim.Capacity);

    private void Account(SlotRequest request, int slot, int sign)
    {
        _holderIsAlone = request.Alone && sign > 0;
        if (request.Claims.Count == 0)
        {
            _isHeld[slot] = sign > 0;
            return;
        }

        _sharers[slot] += sign;
        foreach (var (resource, amount, _) in request.Claims)
        {
            if ((_claimed[resource] = _claimed.GetValueOrDefault(resource) + (sign * amount)) == 0)
            {
                _claimed.Remove(resource);
            }
        }
    }

    private void EndTurn(LinkedListNode<string> turn)
    {
        _turns.Remove(turn);
        _lines[turn.Value].Dequeue();
        if (_lines[turn.Value].Count > 0)
        {
            _turns.AddLast(turn);
        }
        else
        {
            _lines.Remove(turn.Value);
        }
    }
}
