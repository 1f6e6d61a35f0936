namespace DistSim.Solvers.Diagrams.Inference;

/// <summary>
/// Maps each entry of a large table to the entry of a small one that agrees with it. The map is the sum of a part for
/// the slow variables and a part for the fast ones, so it takes little memory however large the table is.
/// </summary>
internal sealed class Projection
{
    private const int ShortestRun = 256;

    private readonly int[] _slow;
    private readonly int[] _fast;

    /// <param name="large">The variables of the large table.</param>
    /// <param name="small">Those of the small one. Any that the large one lacks stays at its first value.</param>
    /// <param name="sizes">By variable.</param>
    public Projection(int[] large, int[] small, int[] sizes)
    {
        var split = large.Length;
        for (var run = 1L; split > 0 && run < ShortestRun; split--)
        {
            run *= sizes[large[split - 1]];
        }

        _slow = Offsets(large.AsSpan(..split), small, sizes);
        _fast = Offsets(large.AsSpan(split..), small, sizes);
    }

    public int this[int entry] => _slow[entry / _fast.Length] + _fast[entry % _fast.Length];

    /// <returns>The sum of the products.</returns>
    public double Multiply(Span<double> large, ReadOnlySpan<double> small)
    {
        var entry = 0;
        var sum = 0.0;
        foreach (var start in _slow)
        {
            foreach (var offset in _fast)
            {
                sum += large[entry++] *= small[start + offset];
            }
        }

        return sum;
    }

    public void Add(Span<double> large, ReadOnlySpan<double> small)
    {
        var entry = 0;
        foreach (var start in _slow)
        {
            foreach (var offset in _fast)
            {
                large[entry++] += small[start + offset];
            }
        }
    }

    /// <summary>Sums the other variables out of the large table.</summary>
    public void Marginalise(ReadOnlySpan<double> large, Span<double> small)
    {
        small.Clear();
        var entry = 0;
        foreach (var start in _slow)
        {
            foreach (var offset in _fast)
            {
                small[start + offset] += large[entry++];
            }
        }
    }

    private static int[] Offsets(ReadOnlySpan<int> variables, int[] small, int[] sizes)
    {
        int[] offsets = [0];
        foreach (var variable in variables)
        {
            var place = Array.IndexOf(small, variable);
            var stride = place < 0 ? 0 : (int)TableSize.Of(small[(place + 1)..], sizes);
            var size = sizes[variable];
            var longer = new int[offsets.Length * size];
            for (var entry = 0; entry < longer.Length; entry++)
            {
                longer[entry] = offsets[entry / size] + (entry % size * stride);
            }

            offsets = longer;
        }

        return offsets;
    }
}
