namespace DistSim.Solvers.Diagrams.Playing;

/// <summary>
/// An inference compiled into sums of products (Darwiche, 2003). A forward pass gives its outputs, and a backward pass
/// gives the expected counts that EM needs. Slot 0 holds the number 1, and the inputs follow it. Threads may share it.
/// </summary>
internal sealed class Circuit(Circuit.Step[] steps, int[] outputs, int slots)
{
    public const int FirstInput = 1;

    private readonly Step[] _steps = steps;
    private readonly Step[]?[] _backwards = new Step[]?[outputs.Length];

    /// <summary>The slot of each output.</summary>
    public int[] Outputs { get; } = outputs;

    public int Slots => slots;

    public bool IsSameAs(Circuit other) =>
        Slots == other.Slots && Outputs.SequenceEqual(other.Outputs) && _steps.SequenceEqual(other._steps);

    /// <param name="values">By slot, with the inputs filled in.</param>
    public void Evaluate(Span<double> values)
    {
        values[0] = 1;
        var target = 0;
        var sum = 0.0;
        foreach (ref readonly var step in _steps.AsSpan())
        {
            // A slot's steps are adjacent, so its sum stays in a register.
            sum = (step.Target == target ? sum : 0) + (step.Scale * values[step.Left] * values[step.Right]);
            values[target = step.Target] = sum;
        }
    }

    /// <summary>Writes the derivative of one output with respect to every slot.</summary>
    public void Differentiate(ReadOnlySpan<double> values, int output, Span<double> slopes)
    {
        slopes[..Slots].Clear();
        slopes[Outputs[output]] = 1;
        foreach (ref readonly var step in (_backwards[output] ??= StepsBehind(output)).AsSpan())
        {
            var slope = slopes[step.Target] * step.Scale;
            slopes[step.Left] += slope * values[step.Right];
            slopes[step.Right] += slope * values[step.Left];
        }
    }

    /// <summary>The steps that an output depends on, last first.</summary>
    private Step[] StepsBehind(int output)
    {
        HashSet<int> needed = [Outputs[output]];
        var behind = new List<Step>();
        foreach (var step in Enumerable.Reverse(_steps).Where(step => needed.Contains(step.Target)))
        {
            behind.Add(step);
            needed.UnionWith([step.Left, step.Right]);
        }

        return [.. behind];
    }

    /// <summary>Adds a scaled product of two slots to a third.</summary>
    internal readonly record struct Step(int Target, int Left, int Right, double Scale);
}

/// <summary>An entry of a learned table, as an input of a circuit.</summary>
/// <param name="Table">Its place among the learned tables.</param>
/// <param name="Entry">The entry.</param>
/// <param name="Row">The entry's row.</param>
/// <param name="IsRead">Whether the slot holds the entry's estimate. If not, it holds 1 and only counts.</param>
/// <param name="IsCounted">Whether the slot's posterior is added to the entry's count.</param>
internal readonly record struct CircuitInput(int Table, int Entry, int Row, bool IsRead, bool IsCounted);
