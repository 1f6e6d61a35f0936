namespace DistSim.Solvers.Regret;

/// <summary>How one iteration weighs the past, which is all that tells the members of the CFR family apart.</summary>
/// <param name="Positive">The factor on a positive regret, once the iteration's own is added.</param>
/// <param name="Negative">The factor on a negative one.</param>
/// <param name="Weight">The iteration's weight in the average strategy.</param>
internal readonly record struct Discount(double Positive, double Negative, double Weight)
{
    /// <summary>CFR (Zinkevich et al., 2008).</summary>
    public static Discount Vanilla(long _) => new(1, 1, 1);

    /// <summary>CFR+ (Tammelin, 2014): no negative regrets, and a linear average.</summary>
    public static Discount Plus(long iteration) => new(1, 0, iteration);

    /// <summary>Discounted CFR with α = 3/2, β = 0 and γ = 2 (Brown and Sandholm, 2019).</summary>
    public static Discount Discounted(long iteration)
    {
        // Unlike Math.Pow, a square root rounds the same way on every machine.
        var power = iteration * Math.Sqrt(iteration);
        return new(power / (power + 1), 0.5, (double)iteration * iteration);
    }
}
