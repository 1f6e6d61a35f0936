using DistSim.Core.Input;
using DistSim.Solvers.Diagrams.Inference;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Diagrams.Solving;

/// <summary>What a block expects, given some evidence.</summary>
/// <param name="EvidenceChance">The probability of the evidence.</param>
/// <param name="Marginals">By chance node or decision of the block.</param>
/// <param name="Utilities">By agent.</param>
internal sealed record Posterior(
    double EvidenceChance,
    IReadOnlyDictionary<int, double[]> Marginals,
    IReadOnlyDictionary<string, double> Utilities);

/// <summary>A block with a rule for every decision, and the questions that it answers.</summary>
internal sealed class SolvedBlock(Block block, Expansion expansion, SolvedDiagram solved)
{
    private readonly Dictionary<int, double[]> _behaviours = [];

    public Block Block => block;

    public Expansion Expansion => expansion;

    /// <summary>The expanded diagram, which is now a Bayesian network.</summary>
    public Diagram Network => solved.Diagram;

    /// <inheritdoc cref="SolvedDiagram.IsExhaustive"/>
    public bool IsExhaustive => solved.IsExhaustive;

    /// <inheritdoc cref="Expansion.Behaviour"/>
    public double[] Rule(int node) => _behaviours.TryGetValue(node, out var rule)
        ? rule
        : _behaviours[node] = Wording.Within(block, () => expansion.Behaviour(Network, node));

    /// <param name="evidence">By node, with a negative value where there is none. It changes no rule.</param>
    public Posterior Given(params int[] evidence)
    {
        var utilities = Network.All.Except(Network.Variables);
        var inferred = Wording.Within(block, () => new Marginals(Network, evidence, families: utilities));
        if (double.IsNegativeInfinity(inferred.LogChance))
        {
            throw new InputException("the evidence is impossible: it has probability 0 under the solved rules.");
        }

        return new Posterior(
            evidence.Any(value => value >= 0) ? Math.Exp(inferred.LogChance) : 1,
            block.Diagram.Variables.ToDictionary(node => node, inferred.Of),
            block.Diagram.Agents.ToDictionary(agent => agent, agent => Network.UtilitiesOf(agent).Sum(Expected)));

        double Expected(int utility) => Distribution.Expectation(inferred.OfFamily(utility), Network[utility].Table);
    }

    /// <summary>
    /// What an agent gains by changing the rules that it chooses in this block. Its other models stay.
    /// </summary>
    public double Gain(string agent) => Wording.Within(block, () => MaidSolver.Gain(Network, agent));

    /// <summary>
    /// The cost of an agent's wrong models (section 2.1): how much more it would get by making all its decisions by
    /// this block, while the other agents keep their rules.
    /// </summary>
    public double CostOfModels(string agent)
    {
        var modelled = block.Mods.Where(mod => mod.Agent == agent).SelectMany(mod => mod.Decisions).ToHashSet();
        var corrected = Network.Select((node, index) => modelled.Contains(index) ? block.Diagram[index] : node);
        return Wording.Within(block, () =>
        {
            var best = MaidSolver.BestResponse(corrected, agent).Diagram;
            return Math.Max(0, Expectation.Of(best, agent) - Expectation.Of(Network, agent));
        });
    }
}
