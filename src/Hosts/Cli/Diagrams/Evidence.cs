using DistSim.Core.Input;
using DistSim.Solvers.Diagrams;

namespace DistSim.Cli.Diagrams;

/// <summary>Reads the values of <c>--given</c>.</summary>
internal static class Evidence
{
    /// <summary>The value of each node, or -1 where none is given.</summary>
    public static int[] Read(Diagram diagram, IEnumerable<string> givens)
    {
        int[] variables = [.. diagram.Variables];
        var names = new Glossary("node", variables.Select(diagram.NameOf));
        int[] evidence = [.. diagram.Nodes.Select(_ => -1)];
        foreach (var given in givens)
        {
            // Either side may hold the sign too, as in CO2Report=>=7.5.
            var signs = Enumerable.Range(0, given.Length).Where(index => given[index] == '=').ToList();
            var sign = signs.Count > 0
                ? signs.FirstOrDefault(index => names.Find(given[..index].Trim()) is not null, signs[0])
                : throw Error(given, "write it as NODE=VALUE.");
            var name = given[..sign].Trim();
            var node = variables[names.Find(name) ?? throw Error(given, names.Unknown(name))];
            var values = new Glossary("value", diagram[node].Values);
            var text = given[(sign + 1)..].Trim();
            var value = values.FindValue(text) ?? throw Error(given, values.Unknown(text));
            evidence[node] = evidence[node] < 0 || evidence[node] == value
                ? value
                : throw Error(given, "that node is also given another value.");
        }

        return evidence;
    }

    private static InputException Error(string given, string cause) => new($"--given {Spelling.Quote(given)}: {cause}");
}
