namespace DistSim.Solvers.Trees;

/// <summary>A profile, with the figures that say how near it is to an equilibrium.</summary>
/// <param name="Profile">What was evaluated.</param>
/// <param name="Values">Each player's expected payoff.</param>
/// <param name="Gains">What each player gains by a best response; null without perfect recall.</param>
internal sealed record Evaluation(Profile Profile, IReadOnlyList<double> Values, IReadOnlyList<double>? Gains)
{
    public double? NashConv { get; } = Gains?.Sum();

    public double? Exploitability => NashConv / Values.Count;

    public static Evaluation Of(Profile profile)
    {
        var values = profile.Values();
        var best = profile.Tree.HasPerfectRecall ? new BestResponse(profile).Values : null;

        // Only rounding can make a gain negative.
        return new(profile, values, best?.Zip(values, (most, value) => Math.Max(0, most - value)).ToArray());
    }

    /// <summary>Whichever is nearer to an equilibrium; this one in a tie.</summary>
    public Evaluation OrBetter(Evaluation? other) => other?.NashConv < NashConv ? other : this;
}
