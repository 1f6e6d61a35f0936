namespace DistSim.Solvers.Search;

/// <summary>A search has used up its <see cref="Budget"/>.</summary>
internal sealed class BudgetException(string message) : Exception(message);

/// <summary>
/// Counts a search's work in steps, and stops it at a limit. A step is one comparison of two vectors, and other work is
/// priced by its time or memory. No clock is read, so a search that ends on one machine ends on all.
/// </summary>
internal sealed class Budget(long steps = Budget.DefaultSteps, CancellationToken cancellation = default)
{
    public const long DefaultSteps = 2_000_000_000;

    private const int VisitSteps = 10;
    private const int KeptSteps = 400;
    private const int StepsBetweenChecks = 1 << 16;

    private long _nextCheck;

    public CancellationToken Cancellation => cancellation;

    public long Nodes { get; private set; }

    public long Vectors { get; private set; }

    public long Steps { get; private set; }

    public void VisitNode()
    {
        Nodes++;
        Spend(VisitSteps);
    }

    public void MakeVector()
    {
        Vectors++;
        Spend(VisitSteps);
    }

    /// <summary>Pays for something that stays in memory until the search ends.</summary>
    public void Keep() => Spend(KeptSteps);

    /// <exception cref="BudgetException">The limit is passed.</exception>
    public void Spend(int amount)
    {
        Steps += amount;
        if (Steps > _nextCheck)
        {
            Check();
        }
    }

    private void Check()
    {
        cancellation.ThrowIfCancellationRequested();
        _nextCheck = Math.Min(steps, Steps + StepsBetweenChecks);
        if (Steps > steps)
        {
            throw new BudgetException(FormattableString.Invariant(
                $"the search used up its budget of {steps:N0} steps, on {Nodes:N0} nodes and {Vectors:N0} vectors."));
        }
    }
}
