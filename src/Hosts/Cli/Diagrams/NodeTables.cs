using System.Globalization;
using System.Text.Json;
using DistSim.Cli.Terminal;
using DistSim.Reporting;
using DistSim.Solvers.Diagrams;

namespace DistSim.Cli.Diagrams;

/// <summary>Shows a node's table, or a decision's rule.</summary>
internal static class NodeTables
{
    private const int MostRowsPrinted = 100;

    public static string Figure(double number) =>
        (Math.Round(number, 6) + 0.0).ToString("0.######", CultureInfo.InvariantCulture);

    public static void Print(string title, Diagram diagram, int node, double[] table)
    {
        var parents = diagram[node].Parents;
        var rows = table.Length / diagram.Sizes[node];
        Console.WriteLine($"\n{Output.Printable(title)}");
        Output.Table(
            [
                .. parents.Select(parent => Heading(diagram.NameOf(parent))),
                .. diagram[node].Values.Select(value => $">{Heading(value)}"),
            ],
            table.Chunk(diagram.Sizes[node]).Take(MostRowsPrinted).Select(IReadOnlyList<string> (chances, row) =>
                [.. Situation(diagram, node, row).Select(given => given.Value), .. chances.Select(Figure)]));
        if (rows > MostRowsPrinted)
        {
            Console.WriteLine($"… and {rows - MostRowsPrinted} more rows, which --json lists.");
        }
    }

    /// <summary>Writes a table as a NID file holds it.</summary>
    public static void WriteTable(this Utf8JsonWriter json, string name, DiagramNode node, double[] table)
    {
        json.WritePropertyName(name);
        JsonSerializer.Serialize<object>(json, node.Parents.Length == 0 ? table : table.Chunk(node.Values.Length));
    }

    /// <summary>Writes each row with the names of its values.</summary>
    public static void WriteRule(this Utf8JsonWriter json, Diagram diagram, int node, double[] rule)
    {
        json.WriteStartArray(diagram.NameOf(node));
        foreach (var (row, chances) in rule.Chunk(diagram.Sizes[node]).Index())
        {
            json.WriteStartObject();
            json.WriteStartObject("given");
            foreach (var (parent, value) in Situation(diagram, node, row))
            {
                json.WriteString(parent, value);
            }

            json.WriteEndObject();
            json.WriteFigures("probabilities", diagram[node].Values.Zip(chances, KeyValuePair.Create));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteFigures(
        this Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, double>> figures)
    {
        json.WriteStartObject(name);
        foreach (var (key, figure) in figures)
        {
            json.WriteFigure(key, figure);
        }

        json.WriteEndObject();
    }

    /// <summary>A space keeps a name such as &gt;=7.5 from being read as the mark of a right-aligned column.</summary>
    private static string Heading(string name) => Output.Printable(name.StartsWith('>') ? $" {name}" : name);

    private static IEnumerable<(string Parent, string Value)> Situation(Diagram diagram, int node, int row) =>
        diagram[node].Parents.Zip(
            diagram.ValuesAt(diagram[node].Parents, row),
            (parent, value) => (diagram.NameOf(parent), diagram[parent].Values[value]));
}
