namespace DistSim.Core.Statistics;

/// <summary>
/// Adds doubles without rounding, as a list of parts that do not overlap (Shewchuk, 1997). Its value therefore does
/// not depend on the order of the terms, nor on how they were grouped into blocks.
/// </summary>
internal sealed class ExactSum
{
    private double[] _parts = new double[1];
    private int _count;

    /// <summary>From the smallest to the largest. Adding them to an empty sum gives this sum again.</summary>
    public ReadOnlySpan<double> Parts => _parts.AsSpan(0, _count);

    /// <summary>The double nearest to the true sum.</summary>
    public double Value
    {
        get
        {
            var (sum, error) = (0.0, 0.0);
            var next = _count - 1;
            while (next >= 0 && error == 0)
            {
                (sum, error) = TwoSum(sum, _parts[next--]);
            }

            // A sum that fell exactly between two doubles was rounded to even, but the smaller parts break the tie.
            var leansTowardsError = next >= 0 && _parts[next] != 0 && (_parts[next] < 0) == (error < 0);
            var neighbour = sum + (2 * error);
            return leansTowardsError && neighbour - sum == 2 * error ? neighbour : sum;
        }
    }

    public void Add(double term)
    {
        var kept = 0;
        for (var index = 0; index < _count; index++)
        {
            (term, var error) = TwoSum(term, _parts[index]);
            if (error != 0)
            {
                _parts[kept++] = error;
            }
        }

        if (kept == _parts.Length)
        {
            Array.Resize(ref _parts, kept * 2);
        }

        _parts[kept] = term;
        _count = kept + 1;
    }

    public void Add(ReadOnlySpan<double> terms)
    {
        // Whole scores add without rounding, so the list of parts is seldom needed before the end.
        var sum = 0.0;
        foreach (var term in terms)
        {
            (sum, var error) = TwoSum(sum, term);
            if (error != 0)
            {
                Add(error);
            }
        }

        Add(sum);
    }

    /// <summary>The rounded sum, and what the rounding lost (Knuth, 1969).</summary>
    public static (double Sum, double Error) TwoSum(double a, double b)
    {
        var sum = a + b;
        var roundedB = sum - a;
        return (sum, (a - (sum - roundedB)) + (b - roundedB));
    }
}
