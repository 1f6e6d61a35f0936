using DistSim.Core.Input;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>A variable's parents and numbers, which BIF, BIFXML and Hugin give apart from its declaration.</summary>
internal sealed record Definition(Word Subject, List<Word> Parents)
{
    /// <summary>All the numbers as one list.</summary>
    public Row? Table { get; set; }

    /// <summary>Single rows, each named by the parents' values. They override the table.</summary>
    public List<(List<Word> States, Row Row)> Cases { get; } = [];

    /// <summary>The row for all other values of the parents.</summary>
    public Row? Default { get; set; }

    /// <summary>The variables with their parents and rows. All but decisions need a definition.</summary>
    /// <param name="definitions">In any order.</param>
    /// <param name="variables">As they were declared.</param>
    /// <param name="isValueSlowest">Whether a table's own variable changes slowest in it, and not fastest.</param>
    public static List<NodeDraft> Apply(List<Definition> definitions, List<NodeDraft> variables, bool isValueSlowest)
    {
        var names = Glossary.OfDistinct("variable", variables.ConvertAll(variable => variable.Name));
        var entries = new Allowance(TableSize.InFile);
        var defined = new NodeDraft?[variables.Count];
        foreach (var definition in definitions)
        {
            var node = names.Require(definition.Subject);
            var parents = definition.Parents.ConvertAll(parent => variables[names.Require(parent)]);
            defined[node] = defined[node] is not null
                ? throw definition.Subject.Error($"{definition.Subject} is defined twice.")
                : variables[node] with
                {
                    Parents = definition.Parents,
                    Rows = variables[node].Kind == NodeKind.Decision
                        ? null
                        : definition.Rows(WidthOf(variables[node]), parents, isValueSlowest, entries),
                };
        }

        return [.. variables.Select((variable, node) => defined[node] ?? (variable.Kind == NodeKind.Decision
            ? variable
            : throw variable.Name.Error($"the variable {variable.Name} has no table.")))];
    }

    /// <summary>The numbers in each row of a variable's table.</summary>
    public static int WidthOf(NodeDraft variable) => Math.Max(1, variable.Values.Count);

    /// <summary>The rows of a table in which its own variable changes slowest.</summary>
    public static IEnumerable<double[]> Transpose(double[] numbers, int width)
    {
        var rows = numbers.Length / width;
        return Enumerable.Range(0, rows)
            .Select(row => Enumerable.Range(0, width).Select(value => numbers[(value * rows) + row]).ToArray());
    }

    private Row[] Rows(int width, List<NodeDraft> parents, bool isValueSlowest, Allowance allowed)
    {
        var needed = parents.Aggregate((double)width, (entries, parent) => entries * WidthOf(parent));
        var entries = Wording.Within(
            Subject.Position, "", () => TableSize.Require(needed, TableSize.MaxForNode, $"the table of {Subject}"));
        allowed.Spend(entries, Subject.Position);
        if (Table is not null && (Table.Numbers.Length != entries || (!isValueSlowest && Cases.Count == 0)))
        {
            return [Table];
        }

        var rows = Table is null
            ? new Row?[entries / width]
            : [.. (isValueSlowest ? Transpose(Table.Numbers, width) : Table.Numbers.Chunk(width))
                .Select(numbers => Table with { Numbers = numbers })];
        var states = parents.ConvertAll(parent =>
            new Glossary($"state of {parent.Name}:", parent.Values.Select(value => value.Text)));
        var given = new HashSet<int>();
        foreach (var (words, numbers) in Cases)
        {
            if (words.Count != parents.Count)
            {
                throw new InputException(
                    numbers.Position,
                    $"{Subject} has {parents.Count} parents, but this row names {words.Count} states.");
            }

            var row = Enumerable.Range(0, words.Count)
                .Aggregate(0, (sum, index) => (sum * WidthOf(parents[index])) + states[index].Require(words[index]));
            rows[row] = given.Add(row)
                ? numbers
                : throw new InputException(numbers.Position, $"this row of {Subject} is given twice.");
        }

        return Array.ConvertAll(rows, row => row ?? Default ?? throw Subject.Error(
            $"the probability of {Subject} needs {rows.Length} rows or a default, but it has {given.Count}."));
    }
}
