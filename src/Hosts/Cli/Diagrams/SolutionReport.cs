using System.Text.Json;
using DistSim.Cli.Terminal;
using DistSim.Reporting;
using DistSim.Solvers.Diagrams;
using DistSim.Solvers.Diagrams.Solving;

namespace DistSim.Cli.Diagrams;

/// <summary>What <c>distsim nid solve</c> says. It is all worked out first, so that a refusal prints nothing.</summary>
internal sealed class SolutionReport
{
    /// <summary>A gain below this share of an agent's utilities is rounding.</summary>
    private const double Rounding = 1e-6;

    private readonly NidSolution _solution;
    private readonly Posterior _posterior;
    private readonly Dictionary<string, double> _costs;
    private readonly List<BlockReport> _blocks;
    private readonly BlockReport _top;
    private readonly bool _hasEvidence;

    public SolutionReport(NidSolution solution, int[] evidence)
    {
        _solution = solution;
        _hasEvidence = evidence.Any(value => value >= 0);
        _posterior = solution.Top.Given(evidence);
        _costs = solution.Top.Block.Mods.Select(mod => mod.Agent)
            .Distinct()
            .ToDictionary(agent => agent, solution.Top.CostOfModels);
        _blocks = [.. solution.Blocks.Select(block => new BlockReport(block))];
        _top = _blocks.Single(block => block.Solved == solution.Top);
    }

    public IEnumerable<string> Warnings()
    {
        if (!_solution.HasConverged)
        {
            yield return $"blocks that model each other did not converge in {_solution.Iterations} iterations. "
                + "Each replies here to the others' average rules.";
        }

        foreach (var block in _blocks)
        {
            var name = block.Solved.Block.Name;
            if (!block.Solved.IsExhaustive)
            {
                yield return $"in block '{name}', an agent forgets, and has too many plans to try. "
                    + "A better one may exist.";
            }

            var network = block.Solved.Network;
            var deciders = network.Decisions.Select(decision => network[decision].Agent!).Distinct();
            foreach (var agent in deciders.Where(agent => !network.UtilitiesOf(agent).Any()))
            {
                yield return $"in block '{name}', '{agent}' has no utility, and so decides at random.";
            }

            var gainers = block.Gains.Where(gain => gain.Value > Rounding * block.Diagram.UtilityScale(gain.Key));
            foreach (var (agent, gain) in gainers)
            {
                yield return $"in block '{name}', no equilibrium was found: "
                    + $"'{agent}' gains {NodeTables.Figure(gain)} by deviating.";
            }

            var guessed = block.Diagram.Nodes.Where(node => node.Learning is not null)
                .Select(node => node.Name)
                .ToList();
            if (guessed.Count > 0)
            {
                yield return $"in block '{name}', the tables of {Wording.List(guessed)} are only first guesses.";
            }
        }
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("top", _top.Solved.Block.Name);
        json.WriteFigures("utilities", _posterior.Utilities);
        json.WriteStartObject("marginals");
        foreach (var (node, marginal) in _posterior.Marginals)
        {
            json.WriteFigures(_top.Diagram.NameOf(node), _top.Diagram[node].Values.Zip(marginal, KeyValuePair.Create));
        }

        json.WriteEndObject();
        _top.WriteJson(json);
        json.WriteFigures("model_costs", _costs);
        json.WriteFigure("evidence_probability", _posterior.EvidenceChance);
        json.WriteBoolean("converged", _solution.HasConverged);
        json.WriteNumber("iterations", _solution.Iterations);
        json.WriteStartObject("blocks");
        foreach (var block in _blocks.Where(block => block != _top))
        {
            json.WriteStartObject(block.Solved.Block.Name);
            block.WriteJson(json);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    public void Print()
    {
        if (_solution is { Iterations: > 0, HasConverged: true })
        {
            Console.WriteLine($"Blocks that model each other converged in {_solution.Iterations} iterations.\n");
        }

        if (_hasEvidence)
        {
            Console.WriteLine(
                FormattableString.Invariant($"The evidence has probability {_posterior.EvidenceChance:G6}.\n"));
        }

        if (_posterior.Utilities.Count > 0)
        {
            Output.Table(
                ["agent", ">expected utility", ">gain by deviating", ">cost of wrong models"],
                _posterior.Utilities.Select(IReadOnlyList<string> (utility) =>
                [
                    utility.Key,
                    NodeTables.Figure(utility.Value),
                    NodeTables.Figure(_top.Gains[utility.Key]),
                    _costs.TryGetValue(utility.Key, out var cost) ? NodeTables.Figure(cost) : "",
                ]));
            Console.WriteLine();
        }

        Output.Table(["node", "marginal"], _posterior.Marginals.Select(IReadOnlyList<string> (marginal) =>
        [
            _top.Diagram.NameOf(marginal.Key),
            string.Join(", ", _top.Diagram[marginal.Key].Values.Zip(
                marginal.Value, (value, chance) => $"{value} {NodeTables.Figure(chance)}")),
        ]));
        foreach (var (decision, rule) in _top.Rules)
        {
            var node = _top.Diagram[decision];
            NodeTables.Print($"What {node.Agent} does at {node.Name}", _top.Diagram, decision, rule);
        }
    }

    private sealed class BlockReport(SolvedBlock solved)
    {
        public SolvedBlock Solved => solved;

        public Diagram Diagram => solved.Block.Diagram;

        public Dictionary<int, double[]> Rules { get; } =
            solved.Block.Diagram.Decisions.ToDictionary(node => node, solved.Rule);

        public Dictionary<string, double> Gains { get; } =
            solved.Block.Diagram.Agents.ToDictionary(agent => agent, solved.Gain);

        public void WriteJson(Utf8JsonWriter json)
        {
            json.WriteStartObject("rules");
            foreach (var (decision, rule) in Rules)
            {
                json.WriteRule(Diagram, decision, rule);
            }

            json.WriteEndObject();
            json.WriteFigures("gains", Gains);
            json.WriteBoolean("exhaustive", solved.IsExhaustive);
        }
    }
}
