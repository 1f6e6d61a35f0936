namespace DistSim.Solvers.Gambit;

/// <summary>
/// Things by their numbers in a file. Most files count up from 1, and a list then takes a fifth of the memory that a
/// dictionary would. Each number is set at most once, and until then gives the default value.
/// </summary>
internal sealed class NumberedTable<T>
{
    private const int LargestGap = 8;

    private readonly List<T?> _dense = [];
    private readonly Dictionary<int, T?> _sparse = [];

    public T? this[int number]
    {
        get => _sparse.TryGetValue(number, out var value) || number >= _dense.Count ? value : _dense[number];
        set
        {
            if (number - _dense.Count >= LargestGap)
            {
                _sparse[number] = value;
                return;
            }

            while (_dense.Count <= number)
            {
                _dense.Add(default);
            }

            _dense[number] = value;
        }
    }
}
