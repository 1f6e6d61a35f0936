namespace DistSim.Solvers.Trees;

/// <summary>The extremes of a game's payoffs.</summary>
/// <param name="Lowest">By player.</param>
/// <param name="Highest">By player.</param>
/// <param name="ConstantSum">What the payoffs add up to, if that is the same at every leaf.</param>
internal sealed record PayoffRange(IReadOnlyList<double> Lowest, IReadOnlyList<double> Highest, double? ConstantSum)
{
    /// <summary>Forgives the rounding of fractions and of outcomes that add up along a path.</summary>
    private const double RelativeRounding = 1e-12;

    /// <summary>The lowest payoff of any player.</summary>
    public double Floor { get; } = Lowest.Min();

    /// <summary>From the lowest payoff of any player to the highest of any.</summary>
    public double Width { get; } = Highest.Max() - Lowest.Min();

    /// <summary>Maps payoffs to [0, 1], by one rule for all players (Rakowski, 2011, section 3.1.3).</summary>
    public double Scale(double payoff) => Width > 0 ? (payoff - Floor) / Width : 1;

    /// <param name="payoffs">The payoffs of one leaf after another.</param>
    /// <param name="players">How many each leaf has.</param>
    public static PayoffRange Of(ReadOnlySpan<double> payoffs, int players)
    {
        var lowest = payoffs[..players].ToArray();
        var highest = payoffs[..players].ToArray();
        var sumAtLeast = double.NegativeInfinity;
        var sumAtMost = double.PositiveInfinity;
        for (var first = 0; first < payoffs.Length; first += players)
        {
            var sum = 0.0;
            var slack = 0.0;
            for (var player = 0; player < players; player++)
            {
                var payoff = payoffs[first + player];
                lowest[player] = Math.Min(lowest[player], payoff);
                highest[player] = Math.Max(highest[player], payoff);
                sum += payoff;
                slack += RelativeRounding * Math.Max(Math.Abs(payoff), Math.Min(1, highest[player] - lowest[player]));
            }

            sumAtLeast = Math.Max(sumAtLeast, sum - slack);
            sumAtMost = Math.Min(sumAtMost, sum + slack);
        }

        return new(lowest, highest, sumAtLeast <= sumAtMost ? Distribution.Sum(payoffs[..players]) : null);
    }
}
