using System.Xml.Linq;
using DistSim.Core.Input;
using DistSim.Solvers.Trees;
using static DistSim.Solvers.Diagrams.Reading.XmlFile;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>Reads versions 0.2 and 0.3 of BIFXML, also called XMLBIF, with its decision and utility nodes.</summary>
internal sealed class BifXml(XmlFile xml)
{
    public List<NodeDraft> Read()
    {
        var network = IsNamed(xml.Root, "NETWORK") ? xml.Root : xml.One(xml.Root, "NETWORK");
        var variables = All(network, "VARIABLE").Select(ReadVariable).ToList();
        var definitions = All(network, "DEFINITION", "PROBABILITY").Select(ReadDefinition).ToList();

        // Version 0.2 seldom names itself, but has tags of its own.
        var isOld = Attribute(xml.Root, "VERSION") is { } version
            ? version.StartsWith("0.2", StringComparison.Ordinal)
            : All(network, "PROBABILITY").Any();
        return Definition.Apply(
            definitions, variables, isValueSlowest: isOld && !FitOnlyNewOrder(definitions, variables));
    }

    /// <summary>
    /// A table's own variable changes slowest in version 0.2, and fastest in 0.3. Some writers use the old tags with
    /// the new order, which shows when only that makes the rows sum to 1.
    /// </summary>
    private static bool FitOnlyNewOrder(List<Definition> definitions, List<NodeDraft> variables)
    {
        var names = new Glossary("variable", variables.Select(variable => variable.Name.Text));
        var tables = (
            from definition in definitions
            let variable = variables[names.Require(definition.Subject)]
            where variable.Kind == NodeKind.Chance && definition.Table is not null
            select (definition.Table!.Numbers, Width: Definition.WidthOf(variable))).ToList();
        return !Fit(Definition.Transpose) && Fit(Enumerable.Chunk);

        bool Fit(Func<double[], int, IEnumerable<double[]>> rowsOf) => tables
            .SelectMany(table => rowsOf(table.Numbers, table.Width))
            .All(row => Distribution.TryNormalise(row) || EmptyRows.IsEmpty(row));
    }

    private NodeDraft ReadVariable(XElement variable)
    {
        var type = Attribute(variable, "TYPE") ?? All(variable, "TYPE").FirstOrDefault()?.Value.Trim();
        var kind = type?.ToLowerInvariant() switch
        {
            null or "nature" or "chance" or "discrete" => NodeKind.Chance,
            "decision" => NodeKind.Decision,
            "utility" => NodeKind.Utility,
            _ => throw new InputException(
                xml.At(variable), Spelling.Unknown("type", type, ["nature", "decision", "utility"])),
        };
        return new NodeDraft(xml.WordOf(xml.One(variable, "NAME")), kind)
        {
            Agent = NidFile.OnlyAgent,
            Values = kind == NodeKind.Utility ? [] : [.. All(variable, "OUTCOME", "VALUE").Select(xml.WordOf)],
        };
    }

    private Definition ReadDefinition(XElement element)
    {
        var subject = xml.WordOf(xml.One(element, "FOR"));
        var definition = new Definition(subject, [.. All(element, "GIVEN").Select(xml.WordOf)])
        {
            Table = All(element, "TABLE").Any() ? TableOf(element) : null,
            Default = All(element, "DEFAULT").Any() ? TableOf(xml.One(element, "DEFAULT")) : null,
        };
        foreach (var entry in All(element, "ENTRY"))
        {
            definition.Cases.Add(([.. All(entry, "VALUE").Select(xml.WordOf)], TableOf(entry)));
        }

        return definition;
    }

    private Row TableOf(XElement parent) => xml.NumbersOf(xml.One(parent, "TABLE"));
}
