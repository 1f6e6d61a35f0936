namespace DistSim.Solvers.Diagrams.Playing;

/// <summary>A multiple of a gate's value. Gate 0 is the number 1.</summary>
internal readonly record struct Term(double Scale, int Gate = 0);

/// <summary>Does arithmetic on symbols. It folds constants, drops zeros and makes each distinct gate once.</summary>
internal sealed class CircuitBuilder
{
    private readonly List<Gate> _gates = [new One()];
    private readonly Dictionary<Gate, int> _known = [];

    public Term Read(CircuitInput input) => Make(1, new Leaf(input));

    public Term Times(Term left, Term right)
    {
        var scale = left.Scale * right.Scale;
        return scale == 0 ? default
            : left.Gate == 0 || right.Gate == 0 ? new Term(scale, left.Gate + right.Gate)
            : Make(scale, new Product(Math.Min(left.Gate, right.Gate), Math.Max(left.Gate, right.Gate)));
    }

    public Term Add(IEnumerable<Term> terms)
    {
        Term[] merged =
        [
            .. terms.AggregateBy(term => term.Gate, 0.0, (scale, term) => scale + term.Scale)
                .Where(sum => sum.Value != 0)
                .Select(sum => new Term(sum.Value, sum.Key))
                .OrderBy(term => term.Gate),
        ];
        return merged.Length <= 1 ? merged.FirstOrDefault() : Make(1, new Sum(merged));
    }

    /// <summary>Keeps only the gates that the outputs need.</summary>
    public (Circuit Circuit, CircuitInput[] Inputs) Build(IEnumerable<Term> outputs)
    {
        int[] roots = [.. outputs.Select(term => term.Scale == 1 ? term.Gate : Make(1, new Sum([term])).Gate)];
        var needed = Graphs.PostOrder(
            _gates.Count, [0, .. roots], gate => [.. Steps(gate).SelectMany(step => new[] { step.Left, step.Right })]);
        List<int> order = [.. needed.OrderBy(gate => _gates[gate] is not (One or Leaf)).ThenBy(gate => gate)];
        var slots = order.Index().ToDictionary(gate => gate.Item, gate => gate.Index);
        var steps = order.SelectMany(Steps)
            .Select(step => new Circuit.Step(slots[step.Target], slots[step.Left], slots[step.Right], step.Scale));
        var inputs = order.Select(gate => _gates[gate]).OfType<Leaf>().Select(leaf => leaf.Input);
        return (new Circuit([.. steps], Array.ConvertAll(roots, root => slots[root]), order.Count), [.. inputs]);
    }

    /// <summary>A product inside a sum needs no slot of its own.</summary>
    private IEnumerable<Circuit.Step> Steps(int gate) => _gates[gate] switch
    {
        Product product => [new(gate, product.Left, product.Right, 1)],
        Sum sum => sum.Terms.Select(term => _gates[term.Gate] is Product product
            ? new Circuit.Step(gate, product.Left, product.Right, term.Scale)
            : new Circuit.Step(gate, term.Gate, 0, term.Scale)),
        _ => [],
    };

    private Term Make(double scale, Gate gate)
    {
        if (_known.TryAdd(gate, _gates.Count))
        {
            _gates.Add(gate);
        }

        return new Term(scale, _known[gate]);
    }

    private abstract record Gate;

    private sealed record One : Gate;

    private sealed record Leaf(CircuitInput Input) : Gate;

    private sealed record Product(int Left, int Right) : Gate;

    private sealed record Sum(Term[] Terms) : Gate
    {
        public bool Equals(Sum? other) => other is not null && Terms.SequenceEqual(other.Terms);

        public override int GetHashCode() => Terms.Aggregate(0, HashCode.Combine);
    }
}
