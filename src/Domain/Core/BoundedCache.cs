using System.Collections.Concurrent;

namespace DistSim.Core;

/// <summary>Remembers values that are costly to make again, and forgets them all when it is full.</summary>
internal sealed class BoundedCache<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, Lazy<TValue>> _values = new();

    /// <summary>Threads that ask at once share one value. A failure is not remembered.</summary>
    public TValue Get(TKey key, Func<TValue> create)
    {
        if (!_values.TryGetValue(key, out var value))
        {
            if (_values.Count >= capacity)
            {
                _values.Clear();
            }

            value = _values.GetOrAdd(key, new Lazy<TValue>(create));
        }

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
}
