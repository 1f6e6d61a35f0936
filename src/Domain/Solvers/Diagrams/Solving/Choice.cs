using DistSim.Solvers.Diagrams.Inference;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Diagrams.Solving;

/// <summary>
/// What each action of one decision is worth in each situation, while all other tables stay as they are.
/// </summary>
internal sealed class Choice
{
    /// <summary>Actions whose worth differs by less than this share of it are tied.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The chance of a slip that lets a rule be sensible where no other rule ever leads.</summary>
    private const double Tremble = 1e-7;

    private readonly Diagram _diagram;
    private readonly double[] _uniform;
    private readonly double _smallestStake;
    private readonly Expectation _expectation;

    public Choice(Diagram diagram, int decision)
    {
        _diagram = diagram;
        Decision = decision;
        Width = diagram.Sizes[decision];
        _uniform = diagram.UniformTable(decision);
        var stakes = Relevance.Stakes(diagram, decision);
        var sizes = stakes.SelectMany(utility => diagram[utility].Table).Select(Math.Abs);
        _smallestStake = sizes.Where(size => size > 0).DefaultIfEmpty().Min();
        _expectation = new Expectation(diagram, diagram.Family(decision), stakes);
    }

    public int Decision { get; }

    /// <summary>The number of actions.</summary>
    public int Width { get; }

    public int Situations => _uniform.Length / Width;

    public long Work => _expectation.Work;

    /// <summary>The chance and the worth of each entry of the rule, if the decision were made at random.</summary>
    public Expectation Weigh(double[][] tables)
    {
        var rule = tables[Decision];
        tables[Decision] = _uniform;
        _expectation.Compute(tables);
        tables[Decision] = rule;
        return _expectation;
    }

    /// <summary>A best rule. It mixes tied actions evenly, so that it does not depend on their order.</summary>
    public double[] BestRule(double[][] tables)
    {
        var rule = new double[_uniform.Length];
        if (!MarkBest(Weigh(tables), rule))
        {
            MarkBest(Weigh([.. tables.Select(Trembling)]), rule);
        }

        for (var start = 0; start < rule.Length; start += Width)
        {
            Distribution.Proportional(rule.AsSpan(start, Width), rule.AsSpan(start, Width));
        }

        return rule;
    }

    /// <summary>A best rule that always takes the first of the best actions.</summary>
    public double[] BestPureRule(double[][] tables)
    {
        var marks = new double[_uniform.Length];
        MarkBest(Weigh(tables), marks);
        return PureRule(situation => Math.Max(0, marks.AsSpan(situation * Width, Width).IndexOf(1)));
    }

    public double[] PureRule(Func<int, int> actionIn)
    {
        var rule = new double[_uniform.Length];
        for (var situation = 0; situation < Situations; situation++)
        {
            rule[(situation * Width) + actionIn(situation)] = 1;
        }

        return rule;
    }

    /// <summary>
    /// Marks the best actions in each row that has no mark yet, and says whether all rows now have one.
    /// </summary>
    private bool MarkBest(Expectation weighed, double[] rule)
    {
        var isComplete = true;
        for (var start = 0; start < rule.Length; start += Width)
        {
            var row = rule.AsSpan(start, Width);
            isComplete &= weighed.Chances[start] > 0;
            if (weighed.Chances[start] == 0 || row.Contains(1))
            {
                continue;
            }

            var worth = new ArraySegment<double>(weighed.Utilities, start, Width);
            var best = worth.Max();
            var enough = best - (Rounding * (Math.Abs(best) + _smallestStake));
            for (var action = 0; action < Width; action++)
            {
                row[action] = worth[action] >= enough ? 1 : 0;
            }
        }

        return isComplete;
    }

    private double[] Trembling(double[] table, int node) => _diagram[node].Kind == NodeKind.Utility
        ? table
        : Array.ConvertAll(table, chance => (chance * (1 - Tremble)) + (Tremble / _diagram.Sizes[node]));
}
