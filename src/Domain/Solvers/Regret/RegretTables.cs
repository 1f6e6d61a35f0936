using System.Runtime.CompilerServices;

namespace DistSim.Solvers.Regret;

/// <summary>
/// CFR's tables by sequence, and its three steps on one batch. The steps skip tiered compilation, because a whole
/// solve may be over before the runtime would optimise them.
/// </summary>
internal sealed class RegretTables
{
    private readonly int[] _parents;
    private readonly double[] _regrets;

    /// <summary>By set: its value on the way back, and its reach on the way forward.</summary>
    private readonly double[] _messages;

    public RegretTables(SequenceLayout layout, double[] start)
    {
        _parents = layout.Parents;
        _regrets = new double[start.Length];
        _messages = new double[_parents.Length];
        Strategy = start;
        Values = new double[start.Length];
        Plans = new double[start.Length];
        PlanTotals = new double[start.Length];
        foreach (var player in layout.Players)
        {
            Plans[player.Empty] = 1;
        }
    }

    /// <summary>What regret matching plays now.</summary>
    public double[] Strategy { get; }

    /// <summary>Counterfactual values.</summary>
    public double[] Values { get; }

    /// <summary>Every player's realisation plan.</summary>
    public double[] Plans { get; }

    /// <summary>The weighted sum of the past plans, to which the average strategy is proportional.</summary>
    public double[] PlanTotals { get; }

    /// <summary>Extends the plans from the batch's parents to its own sequences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(in Batch batch, double[] played)
    {
        var parents = _parents.AsSpan(batch.FirstSet, batch.Sets);
        var reaches = _messages.AsSpan(batch.FirstSet, batch.Sets);
        var plans = Plans;
        for (var set = 0; set < parents.Length; set++)
        {
            reaches[set] = plans[parents[set]];
        }

        Extend<Narrow>(batch, Extend<Wide>(batch, 0, played), played);
    }

    /// <summary>Adds the value of each of the batch's sets to the sequence that leads to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(in Batch batch, double[] played)
    {
        Evaluate<Narrow>(batch, Evaluate<Wide>(batch, 0, played), played);
        var parents = _parents.AsSpan(batch.FirstSet, batch.Sets);
        var setValues = _messages.AsSpan(batch.FirstSet, batch.Sets);
        var values = Values;
        for (var set = 0; set < parents.Length; set++)
        {
            values[parents[set]] += setValues[set];
        }
    }

    /// <summary>
    /// Adds the iteration to the regrets and the average, and matches the regrets. Batches are independent.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in Batch batch, in Discount discount) =>
        Match<Narrow>(batch, Match<Wide>(batch, 0, discount), discount);

    // Each of the following starts at a set of the batch, and returns the first one that its lanes left over.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Extend<T>(Batch batch, int set, double[] played)
        where T : struct, ILanes<T>
    {
        var (plans, end) = (Plans, batch.EndSequence);
        for (; set + T.Count <= batch.Sets; set += T.Count)
        {
            var reach = T.Load(_messages, batch.FirstSet + set);
            for (var at = batch.FirstSequence + set; at < end; at += batch.Sets)
            {
                (reach * T.Load(played, at)).Store(plans, at);
            }
        }

        return set;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Evaluate<T>(Batch batch, int set, double[] played)
        where T : struct, ILanes<T>
    {
        for (; set + T.Count <= batch.Sets; set += T.Count)
        {
            Expectation<T>(batch, set, played).Store(_messages, batch.FirstSet + set);
        }

        return set;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Match<T>(Batch batch, int set, in Discount discount)
        where T : struct, ILanes<T>
    {
        var (regrets, strategy, totals, end) = (_regrets, Strategy, PlanTotals, batch.EndSequence);
        var (positive, negative, weight) = (T.All(discount.Positive), T.All(discount.Negative), T.All(discount.Weight));
        var (zero, uniform) = (T.All(0), T.All(1.0 / batch.Actions));
        for (; set + T.Count <= batch.Sets; set += T.Count)
        {
            var expected = Expectation<T>(batch, set, strategy);
            var sum = zero;
            for (var at = batch.FirstSequence + set; at < end; at += batch.Sets)
            {
                var regret = T.Load(regrets, at) + (T.Load(Values, at) - expected);
                regret *= regret.IfPositive(positive, negative);
                regret.Store(regrets, at);
                sum += regret.IfPositive(regret, zero);
                (T.Load(totals, at) + (weight * T.Load(Plans, at))).Store(totals, at);
            }

            for (var at = batch.FirstSequence + set; at < end; at += batch.Sets)
            {
                var regret = T.Load(regrets, at);
                sum.IfPositive(regret.IfPositive(regret, zero) / sum, uniform).Store(strategy, at);
            }
        }

        return set;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Expectation<T>(Batch batch, int set, double[] probabilities)
        where T : struct, ILanes<T>
    {
        var sum = T.All(0);
        for (var at = batch.FirstSequence + set; at < batch.EndSequence; at += batch.Sets)
        {
            sum += T.Load(probabilities, at) * T.Load(Values, at);
        }

        return sum;
    }
}
