using System.Collections.Concurrent;

namespace DistSim.Core;

/// <summary>Remembers values that are costly to make again, and forgets the oldest when it is full.</summary>
/// <param name="capacity">The most that its values weigh together. The newest is kept whatever it weighs.</param>
/// <param name="weigh">By default each value weighs 1.</param>
internal sealed class BoundedCache<TKey, TValue>(long capacity, Func<TValue, long>? weigh = null)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, Lazy<TValue>> _values = new();
    private readonly Queue<(TKey Key, long Weight)> _byAge = new();
    private long _weight;

    /// <summary>Threads that ask at once share one value. A failure is not remembered.</summary>
    public TValue Get(TKey key, Func<TValue> create)
    {
        var value = _values.TryGetValue(key, out var known) ? known : Add(key, create);
        try
        {
            return value.Value;
        }
        catch
        {
            _values.TryRemove(KeyValuePair.Create(key, value));
            throw;
        }
    }

    private Lazy<TValue> Add(TKey key, Func<TValue> create) =>
        _values.GetOrAdd(key, new Lazy<TValue>(() => MakeRoomFor(key, create())));

    private TValue MakeRoomFor(TKey key, TValue value)
    {
        var weight = weigh?.Invoke(value) ?? 1;
        lock (_byAge)
        {
            for (_weight += weight; _weight > capacity && _byAge.TryDequeue(out var oldest); _weight -= oldest.Weight)
            {
                _values.TryRemove(oldest.Key, out _);
            }

            _byAge.Enqueue((key, weight));
        }

        return value;
    }
}
