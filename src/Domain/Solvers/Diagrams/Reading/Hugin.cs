using System.Text.RegularExpressions;
using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>Reads a discrete network or an influence diagram in Hugin's NET language.</summary>
internal sealed partial class Hugin(Tokens tokens)
{
    private readonly List<NodeDraft> _nodes = [];
    private readonly List<(Definition Definition, bool IsExpression)> _potentials = [];

    public static List<NodeDraft> Read(TextFile file) => new Hugin(new Tokens(file, Token())).ReadAll();

    // Commas and bars only separate. pyAgrum quotes no state, not even >=7.5.
    [GeneratedRegex("""(?<comment>%.*)|(?<mark>[{}();=])|"(?>\\.|[^"])*"|([<>]=)?[^\s{}();=,|%]+""")]
    private static partial Regex Token();

    /// <summary>A state that has no label is named by its number, its interval, its truth or else its place.</summary>
    private static List<Word> StatesOf(Dictionary<string, List<Word>> attributes)
    {
        var states = attributes.GetValueOrDefault("states", []);
        var numbers = attributes.GetValueOrDefault("state_values", []);
        var isBoolean = attributes.GetValueOrDefault("subtype") is [{ Text: "boolean" }];
        return [.. states.Select((state, place) => state.Text.Length > 0 ? state : state with
        {
            Text = numbers.Count == states.Count ? numbers[place].Text
                : numbers.Count == states.Count + 1 ? $"{numbers[place].Text} - {numbers[place + 1].Text}"
                : isBoolean ? (place == 0 ? "false" : "true")
                : $"{place}",
        })];
    }

    /// <summary>Hugin rescales every row, and saves a new one as ones. So whole numbers are taken as weights.</summary>
    private static IEnumerable<double> Rescale(double[] row) =>
        row.All(double.IsInteger) && row.Sum() is > 0 and var sum ? row.Select(weight => weight / sum) : row;

    /// <summary>Without data, a chance node is uniform and a utility is 0.</summary>
    private static void Complete(Definition definition, NodeDraft node, bool isExpression)
    {
        var width = Definition.WidthOf(node);
        if (definition.Table is { } table && node.Kind == NodeKind.Chance)
        {
            definition.Table = table with { Numbers = [.. table.Numbers.Chunk(width).SelectMany(Rescale)] };
        }
        else if (definition.Table is null && isExpression)
        {
            throw definition.Subject.Error(
                $"the table of {definition.Subject} is an expression, which is not read. In Hugin, make it a table.");
        }

        definition.Default = new Row(
            node.Kind == NodeKind.Utility ? [0] : TableSize.Uniform(width, width), definition.Subject.Position);
    }

    private List<NodeDraft> ReadAll()
    {
        while (tokens.AreLeft)
        {
            var keyword = tokens.Name();
            if (keyword.Text.Equals("class", StringComparison.OrdinalIgnoreCase))
            {
                ReadClass();
            }
            else
            {
                ReadDeclaration(keyword);
            }
        }

        var names = Glossary.OfDistinct("node", _nodes.ConvertAll(node => node.Name));
        foreach (var (definition, isExpression) in _potentials)
        {
            Complete(definition, _nodes[names.Require(definition.Subject)], isExpression);
        }

        return Definition.Apply(_potentials.ConvertAll(pair => pair.Definition), _nodes, isValueSlowest: false);
    }

    /// <summary>A class holds its attributes among its declarations.</summary>
    private void ReadClass()
    {
        tokens.Name();
        tokens.Expect("{");
        while (!tokens.Accept("}"))
        {
            var word = tokens.Name();
            if (tokens.Accept("="))
            {
                tokens.SkipPast(";");
            }
            else
            {
                ReadDeclaration(word);
            }
        }

        if (tokens.AreLeft)
        {
            throw tokens.Name().Error("only one class is read. In Hugin, save the whole network as one flat file.");
        }
    }

    private void ReadDeclaration(Word keyword)
    {
        switch (keyword.Text.ToLowerInvariant())
        {
            case "net":
                ReadAttributes();
                break;
            case "discrete":
                ReadDeclaration(tokens.Keyword("node", "decision"));
                break;
            case "node":
                ReadNode(NodeKind.Chance);
                break;
            case "decision":
                ReadNode(NodeKind.Decision);
                break;
            case "utility":
                ReadNode(NodeKind.Utility);
                break;
            case "potential":
                ReadPotential();
                break;
            case "continuous" or "function" or "instance" or "temporal":
                throw keyword.Error($"{keyword} nodes are not read: only discrete nodes, decisions and utilities are.");
            default:
                throw keyword.Error(
                    Spelling.Unknown("keyword", keyword.Text, ["node", "decision", "utility", "potential"]));
        }
    }

    private void ReadNode(NodeKind kind)
    {
        var name = tokens.Name();
        var states = StatesOf(ReadAttributes());
        _nodes.Add(new NodeDraft(name, kind)
        {
            Agent = NidFile.OnlyAgent,
            Values = kind == NodeKind.Utility ? [] : states,
        });
    }

    private void ReadPotential()
    {
        tokens.Expect("(");
        var definition = new Definition(tokens.Name(), tokens.WordsUntil(")"));
        var attributes = ReadAttributes();
        if (attributes.TryGetValue("data", out var data))
        {
            definition.Table = Row.Of(data, (data.FirstOrDefault() ?? definition.Subject).Position);
        }

        _potentials.Add((definition, attributes.ContainsKey("model_data")));
    }

    /// <summary>The words of each attribute in braces, however they are nested in brackets.</summary>
    private Dictionary<string, List<Word>> ReadAttributes()
    {
        var attributes = new Dictionary<string, List<Word>>(StringComparer.OrdinalIgnoreCase);
        tokens.Expect("{");
        while (!tokens.Accept("}"))
        {
            var words = attributes[tokens.Name().Text] = [];
            tokens.Expect("=");
            while (!tokens.Accept(";"))
            {
                if (!tokens.Accept("(") && !tokens.Accept(")") && !tokens.Accept("="))
                {
                    words.Add(tokens.Name());
                }
            }
        }

        return attributes;
    }
}
