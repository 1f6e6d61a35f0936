using DistSim.Core.Randomness;
using DistSim.Solvers.Diagrams.Inference;

namespace DistSim.Solvers.Diagrams.Solving;

/// <summary>
/// Finds rules for decisions of one agent that rely on each other, as they do when it forgets. Backward induction
/// fails there, but some pure plan is still best.
/// </summary>
internal sealed class PlanSearch
{
    /// <summary>Table entries to visit, at most, in trying every plan. It takes a few seconds.</summary>
    private const double Budget = 3e8;

    private const int Restarts = 32;

    private readonly Choice[] _choices;
    private readonly Expectation _utility;
    private double[][] _best = [];
    private double _bestUtility = double.NegativeInfinity;

    public PlanSearch(Diagram diagram, int[] part)
    {
        _choices = [.. part.Select(decision => new Choice(diagram, decision)).OrderByDescending(PureRules)];
        _utility = new Expectation(diagram, [], diagram.UtilitiesOf(diagram[part[0]].Agent!));
    }

    /// <summary>Replaces the part's tables, and says whether the plan is sure to be the best.</summary>
    public bool Solve(double[][] tables)
    {
        var plans = _choices.Skip(1).Aggregate(1.0, (product, choice) => product * PureRules(choice));
        var isExhaustive = plans * (_choices[0].Work + _utility.Work) <= Budget;
        _best = [.. tables];
        if (isExhaustive)
        {
            TryEveryPlan(tables, (int)plans);
        }
        else
        {
            Climb(tables);
        }

        _best.CopyTo(tables, 0);
        return isExhaustive;
    }

    private static double PureRules(Choice choice) => Math.Pow(choice.Width, choice.Situations);

    /// <summary>The decision with the most rules needs no search: it replies to the others.</summary>
    private void TryEveryPlan(double[][] tables, int plans)
    {
        for (var plan = 0; plan < plans; plan++)
        {
            var digits = plan;
            foreach (var choice in _choices.Skip(1))
            {
                tables[choice.Decision] = choice.PureRule(_ =>
                {
                    (digits, var action) = Math.DivRem(digits, choice.Width);
                    return action;
                });
            }

            tables[_choices[0].Decision] = _choices[0].BestPureRule(tables);
            Consider(tables);
        }
    }

    /// <summary>
    /// Single policy updating (Lauritzen and Nilsson, 2001), from uniform rules and from random ones.
    /// </summary>
    private void Climb(double[][] tables)
    {
        var rng = new Rng(0);
        for (var restart = 0; restart < Restarts; restart++)
        {
            double before;
            var after = double.NegativeInfinity;
            do
            {
                before = after;
                Array.ForEach(_choices, choice => tables[choice.Decision] = choice.BestPureRule(tables));
                after = Consider(tables);
            }
            while (after > before);

            Array.ForEach(_choices, choice => tables[choice.Decision] = choice.PureRule(_ => rng.Below(choice.Width)));
        }
    }

    private double Consider(double[][] tables)
    {
        var utility = _utility.Compute(tables).Utilities[0];
        if (utility > _bestUtility)
        {
            _bestUtility = utility;
            _best = [.. tables];
        }

        return utility;
    }
}
