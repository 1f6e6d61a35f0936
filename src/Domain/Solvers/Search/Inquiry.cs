namespace DistSim.Solvers.Search;

/// <summary>MAX's best play with all its types.</summary>
/// <param name="Value">The expectation over its types.</param>
/// <param name="Gain">What it gets if MIN follows a model.</param>
/// <param name="Guarantee">What it gets against MIN's best reply.</param>
/// <param name="Payoffs">What it gets against each model.</param>
/// <param name="Choices">The strategy.</param>
internal sealed record Finding(
    Rational Value, Rational Gain, Rational Guarantee, Rational[] Payoffs, List<Choice> Choices);

/// <summary>Searches a game once for each of MAX's own types (Li, Zanuttini and Ventos, 2023, footnote 7).</summary>
/// <param name="Views">The game as each type sees it.</param>
/// <param name="Odds">The probability of each type.</param>
/// <param name="Models">Of MIN.</param>
/// <param name="Budget">For all searches together.</param>
internal sealed record Inquiry<TNode>(
    IRules<TNode>[] Views, Rational[] Odds, IOpponentModel<TNode>[] Models, Budget Budget)
    where TNode : struct
{
    public Finding Answer(Belief belief, bool isMixed)
    {
        var problems = Array.ConvertAll(Views, view => new Problem<TNode>(view, belief, Models, Budget));
        var answers = Array.ConvertAll(problems, problem => problem.Best(isMixed));
        var appraisals = problems.Zip(answers, (problem, answer) => Appraisal.Of(problem, answer.Strategy)).ToList();
        return new Finding(
            Mean(answers.Select(answer => answer.Value)),
            Mean(appraisals.Select(appraisal => appraisal.Gain(belief))),
            Mean(appraisals.Select(appraisal => appraisal.Guarantee)),
            [.. Models.Select((_, model) => Mean(appraisals.Select(appraisal => appraisal.Payoffs[model])))],
            [.. Views.Zip(answers).SelectMany(type => type.Second.Strategy.ChoicesIn(type.First))]);

        Rational Mean(IEnumerable<Rational> byType) => Rational.Dot(Odds, [.. byType]);
    }

    /// <summary>The best strategy for each range of p∞.</summary>
    public List<Regime<Finding>> Regimes(Belief belief, bool isMixed) => Breakpoints.Find(
        unknown =>
        {
            var finding = Answer(belief with { Unknown = unknown }, isMixed);
            return new Tradeoff<Finding>(finding.Gain, finding.Guarantee, finding);
        },
        isRounded: isMixed);
}
