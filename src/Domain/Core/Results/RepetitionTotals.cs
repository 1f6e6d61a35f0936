using System.Runtime.InteropServices;
using DistSim.Core.Statistics;

namespace DistSim.Core.Results;

/// <summary>
/// A player's total score in some successive repetitions of a band. The sums are exact, so that they do not depend on
/// how the pairings were grouped into blocks.
/// </summary>
internal sealed class RepetitionTotals
{
    private readonly List<int> _games = [];
    private readonly List<List<double>> _layers = [];

    /// <summary>The first of the repetitions, counted from the band's.</summary>
    public int Offset { get; private set; }

    /// <summary>For each repetition, the games that its total covers.</summary>
    public IReadOnlyList<int> Games => _games;

    /// <summary>The rounded totals, then what each layer's rounding left over. Whole scores need only one.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Layers => _layers;

    public bool IsEmpty => _games.Count == 0;

    /// <summary>Adds the same number of games to each of some repetitions.</summary>
    public void Add(int offset, ReadOnlySpan<double> totals, int games)
    {
        Cover(offset, totals.Length);
        foreach (ref var covered in CollectionsMarshal.AsSpan(_games).Slice(offset - Offset, totals.Length))
        {
            covered += games;
        }

        AddScores(offset - Offset, totals);
    }

    /// <param name="offset">As <see cref="Offset"/>.</param>
    /// <param name="games">As <see cref="Games"/>.</param>
    /// <param name="layers">As <see cref="Layers"/>.</param>
    public void Add(int offset, IReadOnlyList<int> games, IEnumerable<IEnumerable<double>> layers)
    {
        Cover(offset, games.Count);
        for (var index = 0; index < games.Count; index++)
        {
            _games[offset - Offset + index] += games[index];
        }

        foreach (var layer in layers)
        {
            AddScores(offset - Offset, [.. layer]);
        }
    }

    /// <summary>The total of each repetition that has any game.</summary>
    public double[] Totals() => Each(asMeans: false);

    /// <summary>The mean score in each repetition that has any game.</summary>
    public double[] Means() => Each(asMeans: true);

    public void Clear()
    {
        _games.Clear();
        _layers.Clear();
        Offset = 0;
    }

    private double[] Each(bool asMeans)
    {
        var values = new double[_games.Count];
        var count = 0;
        for (var index = 0; index < values.Length; index++)
        {
            if (_games[index] > 0)
            {
                values[count++] = Total(index) / (asMeans ? _games[index] : 1);
            }
        }

        return count == values.Length ? values : values[..count];
    }

    private double Total(int index)
    {
        if (_layers.Count <= 2)
        {
            // One addition rounds correctly by itself.
            return _layers[0][index] + (_layers.Count == 2 ? _layers[1][index] : 0);
        }

        var sum = new ExactSum();
        foreach (var layer in _layers)
        {
            sum.Add(layer[index]);
        }

        return sum.Value;
    }

    private void AddScores(int first, ReadOnlySpan<double> totals)
    {
        var top = Layer(0).Slice(first, totals.Length);
        for (var index = 0; index < totals.Length; index++)
        {
            (top[index], var rest) = ExactSum.TwoSum(top[index], totals[index]);
            for (var depth = 1; rest != 0 && double.IsFinite(rest); depth++)
            {
                ref var below = ref Layer(depth)[first + index];
                (below, rest) = ExactSum.TwoSum(below, rest);
            }
        }
    }

    private Span<double> Layer(int depth)
    {
        if (depth == _layers.Count)
        {
            _layers.Add([.. new double[_games.Count]]);
        }

        return CollectionsMarshal.AsSpan(_layers[depth]);
    }

    private void Cover(int offset, int count)
    {
        if (count == 0)
        {
            return;
        }

        Offset = IsEmpty ? offset : Offset;
        var (before, after) = (Math.Max(0, Offset - offset), Math.Max(0, offset + count - Offset - _games.Count));
        Offset -= before;
        Widen(_games, before, after);
        foreach (var layer in _layers)
        {
            Widen(layer, before, after);
        }
    }

    private static void Widen<T>(List<T> values, int before, int after)
    {
        if (before + after > 0)
        {
            values.InsertRange(0, new T[before]);
            values.AddRange(new T[after]);
        }
    }
}
