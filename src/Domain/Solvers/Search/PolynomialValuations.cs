namespace DistSim.Solvers.Search;

/// <summary>A value, and the strategies that achieve it.</summary>
internal readonly record struct Achieved<T>(T Value, Plan? Plan);

/// <summary>
/// Propositions 2 and 3: one model, or several with probabilities. MAX takes the best and MIN adds up.
/// </summary>
internal sealed class ExpectedPayoff(Rational[] weights, Planner planner) : IValuation<Achieved<Rational>>
{
    public Achieved<Rational> Evaluate(ReadOnlySpan<Rational> expected, ReadOnlySpan<Rational> payoffs, int[] types) =>
        new(Rational.Dot(weights, expected), null);

    public Achieved<Rational> Max(Achieved<Rational> left, Achieved<Rational> right) =>
        planner.Better(left, right, left.Value.CompareTo(right.Value));

    public Achieved<Rational> Min(Achieved<Rational> left, Achieved<Rational> right) =>
        new(left.Value + right.Value, planner.Both(left.Plan, right.Plan));

    public Achieved<Rational> Through(Achieved<Rational> value, int move, int choices) =>
        value with { Plan = planner.Step(move, choices, value.Plan) };
}

/// <summary>Proposition 4: the same with polynomials in an infinitesimal, whose coefficients go by model.</summary>
internal sealed class LexicographicPayoff(Planner planner) : IValuation<Achieved<Rational[]>>
{
    public Achieved<Rational[]> Evaluate(
        ReadOnlySpan<Rational> expected, ReadOnlySpan<Rational> payoffs, int[] types) =>
        new([.. expected], null);

    public Achieved<Rational[]> Max(Achieved<Rational[]> left, Achieved<Rational[]> right) =>
        planner.Better(left, right, left.Value.AsSpan().SequenceCompareTo(right.Value));

    /// <summary>Adds in place, since no value is remembered when there are models.</summary>
    public Achieved<Rational[]> Min(Achieved<Rational[]> left, Achieved<Rational[]> right)
    {
        for (var model = 0; model < left.Value.Length; model++)
        {
            left.Value[model] += right.Value[model];
        }

        return left with { Plan = planner.Both(left.Plan, right.Plan) };
    }

    public Achieved<Rational[]> Through(Achieved<Rational[]> value, int move, int choices) =>
        value with { Plan = planner.Step(move, choices, value.Plan) };
}
