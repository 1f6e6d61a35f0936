using System.Numerics;

namespace DistSim.Solvers.Search;

internal readonly partial struct Rational
{
    public static Rational Sum(ReadOnlySpan<Rational> terms)
    {
        Rational sum = 0;
        foreach (var term in terms)
        {
            sum += term;
        }

        return sum;
    }

    /// <summary>Takes a loop of integers if each vector is over one denominator, as in most searches.</summary>
    public static Rational Dot(ReadOnlySpan<Rational> left, ReadOnlySpan<Rational> right)
    {
        var first = 0;
        while (first < left.Length && left[first].IsZero)
        {
            first++;
        }

        if (first == left.Length)
        {
            return 0;
        }

        var (leftScale, rightScale) = (left[first]._denominatorLessOne, right[first]._denominatorLessOne);
        var sum = 0L;
        for (var index = first; index < left.Length; index++)
        {
            ref readonly var a = ref left[index];
            ref readonly var b = ref right[index];
            var fits = a.IsZero
                || (AreSmall(a, b) && a._denominatorLessOne == leftScale && b._denominatorLessOne == rightScale
                    && TryMultiply(a._numerator, b._numerator, out var product) && TryAdd(sum, product, out sum));
            if (!fits)
            {
                return PlainDot(left, right);
            }
        }

        return TryMultiply(leftScale + 1, rightScale + 1, out var denominator)
            ? new Rational(sum, denominator)
            : PlainDot(left, right);
    }

    /// <summary>Weights divided by their sum, or even shares if that is 0.</summary>
    public static Rational[] Shares(Rational[] weights)
    {
        var total = Sum(weights);
        return Aligned(Array.ConvertAll(weights, weight => total.IsZero ? Of(1, weights.Length) : weight / total));
    }

    /// <summary>The same numbers over one denominator where a small one exists, which makes their sums fast.</summary>
    public static Rational[] Aligned(Rational[] values)
    {
        var common = BigInteger.One;
        foreach (var value in values)
        {
            common *= value.Denominator / BigInteger.GreatestCommonDivisor(common, value.Denominator);
            if (common > int.MaxValue || BigInteger.Abs(value.Numerator) > int.MaxValue)
            {
                return values;
            }
        }

        var denominator = (long)common;
        return Array.ConvertAll(
            values, value => new Rational(value._numerator * (denominator / value.SmallDenominator), denominator));
    }

    private static Rational PlainDot(ReadOnlySpan<Rational> left, ReadOnlySpan<Rational> right)
    {
        Rational sum = 0;
        for (var index = 0; index < left.Length; index++)
        {
            sum += left[index] * right[index];
        }

        return sum;
    }
}
