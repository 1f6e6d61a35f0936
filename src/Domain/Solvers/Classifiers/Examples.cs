using System.Runtime.InteropServices;

namespace DistSim.Solvers.Classifiers;

/// <summary>Labelled rows to train a <see cref="Classifier"/> on. NaN marks a missing value.</summary>
internal sealed class Examples(int features)
{
    private readonly List<float> _values = [];
    private readonly List<bool> _labels = [];
    private readonly List<float> _weights = [];

    public int Features => features;

    public int Count => _labels.Count;

    public void Add(ReadOnlySpan<float> row, bool label, float weight = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(row.Length, features);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(weight);
        if (row.ContainsAny(float.PositiveInfinity, float.NegativeInfinity))
        {
            throw new ArgumentException("A value is finite, or NaN if it is missing.", nameof(row));
        }

        _values.AddRange(row);
        _labels.Add(label);
        _weights.Add(weight);
    }

    public ReadOnlySpan<float> Row(int index) => CollectionsMarshal.AsSpan(_values).Slice(index * features, features);

    public bool Label(int index) => _labels[index];

    public float Weight(int index) => _weights[index];
}
