namespace DistSim.Solvers.Search;

/// <summary>A strategy's value as a line in p∞, from its gain at 0 to its guarantee at 1.</summary>
internal sealed record Tradeoff<T>(Rational Gain, Rational Guarantee, T Strategy)
{
    public Rational Slope => Guarantee - Gain;

    public Rational At(Rational unknown) => Gain + (unknown * Slope);
}

/// <summary>A range of p∞ in which one strategy is best.</summary>
internal sealed record Regime<T>(Rational From, Rational To, Tradeoff<T> Best);

/// <summary>
/// Finds the values of p∞ at which the best strategy changes. The best value is the upper envelope of lines, so a
/// search where two of them cross either confirms a corner or finds a new line (Eisner and Severance, 1976).
/// </summary>
internal static class Breakpoints
{
    /// <param name="search">Finds a best strategy for one p∞.</param>
    /// <param name="isRounded">Whether it rounds, so that tiny differences must not count.</param>
    public static List<Regime<T>> Find<T>(Func<Rational, Tradeoff<T>> search, bool isRounded)
    {
        var (current, last) = (search(0), search(1));
        var noise = isRounded ? Rational.Of(1, 10_000_000_000) : 0;
        var slack = noise * new[] { current.Gain, -current.Gain, last.Guarantee, -last.Guarantee }.Max();
        var regimes = new List<Regime<T>>();
        var pending = new Stack<Tradeoff<T>>([last]);
        Rational from = 0;
        while (pending.TryPeek(out var next))
        {
            if (next.Slope - current.Slope <= slack)
            {
                pending.Pop();
                continue;
            }

            var crossing = Clamp((current.Gain - next.Gain) / (next.Slope - current.Slope), from);
            var found = search(crossing);
            if (found.At(crossing) > slack + new[] { current.At(crossing), next.At(crossing) }.Max())
            {
                pending.Push(found);
                continue;
            }

            Close(crossing);
            current = pending.Pop();
        }

        Close(1);
        regimes[^1] = regimes[^1] with { To = 1 };
        return regimes;

        void Close(Rational to)
        {
            if (to - from > noise)
            {
                regimes.Add(new Regime<T>(from, to, current));
                from = to;
            }
        }
    }

    private static Rational Clamp(Rational crossing, Rational from) =>
        crossing < from ? from : Rational.Min(crossing, 1);
}
