using System.Xml.Linq;
using DistSim.Core.Input;
using static DistSim.Solvers.Diagrams.Reading.XmlFile;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>Reads a network or an influence diagram as GeNIe and SMILE save it. Nodes are named by their ids.</summary>
internal sealed class Xdsl(XmlFile xml)
{
    /// <summary>In GeNIe's tables the last parent changes fastest, as in ours. In aGrUM's the first does.</summary>
    private readonly bool _isFirstParentFastest = All(xml.Root, "extensions")
        .SelectMany(extensions => All(extensions, "genie"))
        .Any(genie => Attribute(genie, "app")?.Contains("aGrUM", StringComparison.OrdinalIgnoreCase) ?? false);

    private readonly Allowance _entries = new(TableSize.InFile);

    public List<NodeDraft> Read()
    {
        if (All(xml.Root, "dynamic").FirstOrDefault() is { } dynamic)
        {
            throw new InputException(xml.At(dynamic), "a dynamic network is not read. Unroll it in GeNIe first.");
        }

        var elements = xml.One(xml.Root, "nodes").Elements().ToList();
        return [.. elements.Zip(Weights(elements))
            .Where(node => !IsNamed(node.First, "mau"))
            .Select(node => ReadNode(node.First, node.Second))];
    }

    /// <summary>
    /// What each node counts for in the total utility. A mau node is a weighted sum of utilities and of other such
    /// nodes, and those that no mau node takes count once.
    /// </summary>
    private double[] Weights(List<XElement> nodes)
    {
        var names = Glossary.OfDistinct("node", nodes.ConvertAll(IdOf));
        var weights = new double?[nodes.Count];
        foreach (var (sum, element) in nodes.Index().Where(node => IsNamed(node.Item, "mau")).Reverse())
        {
            var terms = ParentsOf(element);
            var factors = All(element, "weights").Select(xml.NumbersOf).FirstOrDefault()?.Numbers;
            if (factors?.Length != terms.Count)
            {
                throw IdOf(element).Error($"{IdOf(element)} needs a weight for each parent. Expressions are not read.");
            }

            foreach (var (word, factor) in terms.Zip(factors))
            {
                var term = names.Require(word);
                weights[term] = term < sum && (IsNamed(nodes[term], "utility") || IsNamed(nodes[term], "mau"))
                    ? (weights[term] ?? 0) + (factor * (weights[sum] ?? 1))
                    : throw word.Error($"{IdOf(element)} can only add up utilities that come before it, not {word}.");
            }
        }

        return Array.ConvertAll(weights, weight => weight ?? 1);
    }

    private NodeDraft ReadNode(XElement element, double weight)
    {
        var parents = ParentsOf(element);
        var node = new NodeDraft(IdOf(element), NodeKind.Chance)
        {
            Agent = NidFile.OnlyAgent,
            Values = [.. All(element, "state").Select(IdOf)],
            Parents = _isFirstParentFastest ? [.. Enumerable.Reverse(parents)] : parents,
        };
        return element.Name.LocalName.ToLowerInvariant() switch
        {
            "cpt" => node with { Rows = [xml.NumbersOf(xml.One(element, "probabilities"))] },
            "deterministic" => node with { Rows = [Certainties(node, xml.One(element, "resultingstates"))] },
            "decision" => node with { Kind = NodeKind.Decision },
            "utility" => node with { Kind = NodeKind.Utility, Rows = [Utilities(element, weight)] },
            var type => throw node.Name.Error(
                $"{node.Name} is of the type {Spelling.Quote(type)}, which is not read. "
                + "In GeNIe, change it to a general chance node."),
        };
    }

    private Row Utilities(XElement element, double weight)
    {
        var table = xml.NumbersOf(xml.One(element, "utilities"));
        var weighted = Array.ConvertAll(table.Numbers, utility => utility * weight);
        return weighted.All(double.IsFinite)
            ? table with { Numbers = weighted }
            : throw new InputException(table.Position, "these utilities are too large for their weight.");
    }

    /// <summary>The table of a node that has one state for each combination of its parents' states.</summary>
    private Row Certainties(NodeDraft node, XElement results)
    {
        var states = new Glossary($"state of {node.Name}:", node.Values.Select(value => value.Text));
        var certain = xml.WordsOf(results).Select(states.Require).ToList();
        _entries.Spend((double)certain.Count * node.Values.Count, xml.At(results));
        var table = certain.SelectMany(state => node.Values.Select((_, value) => value == state ? 1.0 : 0));
        return new Row([.. table], xml.At(results));
    }

    private List<Word> ParentsOf(XElement element) => [.. All(element, "parents").SelectMany(xml.WordsOf)];

    private Word IdOf(XElement element) => Word.Of(
        new ScalarNode(xml.At(element), Attribute(element, "id") ?? ""), $"the id of a {element.Name.LocalName}");
}
