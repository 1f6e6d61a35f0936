using DistSim.Core.Input;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Diagrams.Reading;

/// <summary>Turns drafts into a block, and checks all that can be checked without looking into other blocks.</summary>
internal sealed class BlockBuilder
{
    private static readonly Limit Parents = new(100, "parents of a node");
    private static readonly Limit Recalled = new(1000, "decisions in a block with recall");

    private readonly Word _name;
    private readonly IReadOnlyList<NodeDraft> _drafts;
    private readonly Glossary _nodes;
    private readonly string[][] _values;
    private readonly int[] _sizes;
    private readonly int[][] _parents;

    private BlockBuilder(Word name, IReadOnlyList<NodeDraft> drafts)
    {
        _name = name;
        _drafts = drafts;
        _nodes = Wording.Within(
            name.Position, $"in block {name}: ", () => Glossary.OfDistinct("node", [.. drafts.Select(d => d.Name)]));
        string[][] own = [.. EachNode(OwnValues)];
        _values = [.. EachNode(node => drafts[node].Was is { } was ? ValuesOf(was, own) : own[node])];
        _sizes = Array.ConvertAll(_values, values => values.Length);
        _parents = [.. EachNode(node => Variables("parent", drafts[node].Parents))];
    }

    /// <param name="name">The block's.</param>
    /// <param name="drafts">Its nodes, Mods among them.</param>
    /// <param name="blocks">The names of all blocks.</param>
    /// <param name="recall">Whether agents remember what they knew and did at their earlier decisions.</param>
    /// <param name="entries">What the file's tables may still take.</param>
    public static Block Build(
        Word name, IReadOnlyList<NodeDraft> drafts, Glossary blocks, bool recall, Allowance entries)
    {
        if (drafts.Count == 0)
        {
            throw name.Error($"block {name} has no nodes.");
        }

        var builder = new BlockBuilder(name, drafts);
        var mods = builder.EachNode(node => builder.ModAt(node, blocks)).OfType<Mod>().ToList();
        builder.RequireNoCycle(mods);
        if (recall)
        {
            builder.AddRecall();
        }

        entries.Spend(builder.EachNode(node => (double)builder.EntriesOf(node)).Sum(), name.Position);
        return new Block(name.Text, name.Position, new Diagram([.. builder.EachNode(builder.NodeAt)]), mods);
    }

    /// <summary>Builds the single block of a file that has no notion of blocks.</summary>
    public static Nid Alone(string source, IReadOnlyList<NodeDraft> drafts, bool recall)
    {
        var name = new Word("top", new Position(source, 1));
        var block = Build(name, drafts, new Glossary("block", []), recall, new Allowance(TableSize.InFile));
        return EmptyRows.Fill(new Nid([block], Top: 0));
    }

    private IEnumerable<T> EachNode<T>(Func<int, T> work) => _drafts.Select((_, node) => Within(node, work));

    private T Within<T>(int node, Func<int, T> work) => Wording.Within(
        _drafts[node].Name.Position, Wording.Place(_name.Text, _drafts[node].Name.Text), () => work(node));

    private string[] OwnValues(int node)
    {
        var draft = _drafts[node];
        if (draft.Kind == NodeKind.Utility)
        {
            return [""];
        }

        Glossary.OfDistinct(draft.Decisions.Count > 0 ? "block" : "value", draft.Values);
        return draft.Values.Count > 0 || draft.Was is not null
            ? [.. draft.Values.Select(word => word.Text)]
            : throw new InputException("it needs at least one value of its own.");
    }

    private string[] ValuesOf(Word name, string[][] own) =>
        _nodes.Require(name) is var node && _drafts[node].Values.Count > 0
            ? own[node]
            : throw new InputException($"{name} needs at least one value of its own.");

    private int[] Variables(string noun, IReadOnlyList<Word> words)
    {
        var variables = new List<int>();
        var seen = new HashSet<int>();
        foreach (var word in words)
        {
            var variable = _nodes.Require(word);
            if (_drafts[variable].Kind == NodeKind.Utility)
            {
                throw word.Error($"the utility {word} cannot be a {noun}.");
            }

            variables.Add(seen.Add(variable) ? variable : throw word.Error($"the {noun} {word} appears twice."));
        }

        return [.. variables];
    }

    private Mod? ModAt(int node, Glossary blocks)
    {
        var draft = _drafts[node];
        if (draft.Decisions.Count == 0)
        {
            return null;
        }

        var decisions = Variables("decision", draft.Decisions);
        foreach (var (word, decision) in draft.Decisions.Zip(decisions.Select(decision => _drafts[decision])))
        {
            if (decision.Kind != NodeKind.Decision)
            {
                throw word.Error($"a Mod models decisions, and {word} is a chance node here.");
            }

            if (decision.Agent != draft.Agent)
            {
                throw word.Error($"{word} is a decision of '{decision.Agent}', not of '{draft.Agent}'.");
            }
        }

        return new Mod(node, draft.Agent!, decisions, [.. draft.Values.Select(blocks.Require)]);
    }

    /// <summary>A Mod counts as a parent of its decisions.</summary>
    private void RequireNoCycle(List<Mod> mods)
    {
        var modsOf = mods.SelectMany(mod => mod.Decisions, (mod, decision) => (mod.Node, decision))
            .ToLookup(edge => edge.decision, edge => edge.Node);
        int[][] causes = [.. _parents.Select((parents, node) => parents.Concat(modsOf[node]).ToArray())];
        var cycle = Graphs.Components(causes.Length, node => causes[node])
            .Find(part => part.Length > 1 || causes[part[0]].Contains(part[0]));
        if (cycle is not null)
        {
            var first = _drafts[cycle[0]].Name;
            var names = Wording.List(cycle.Select(node => _drafts[node].Name.Text));
            throw first.Error(
                $"{Wording.Place(_name.Text, first.Text)}it depends on itself, in a cycle among {names}.");
        }
    }

    /// <summary>No forgetting (section 2). A decision is earlier than another if it is an ancestor of it.</summary>
    private void AddRecall()
    {
        var count = _drafts.Count;
        var order = Graphs.PostOrder(count, Enumerable.Range(0, count), node => _parents[node]);
        var decisions = order.FindAll(node => _drafts[node].Kind == NodeKind.Decision);
        Recalled.Require(decisions.Count, _name.Position);
        foreach (var decision in decisions)
        {
            var known = Graphs.PostOrder(count, _parents[decision], node => _parents[node])
                .Where(
                    node => _drafts[node].Kind == NodeKind.Decision && _drafts[node].Agent == _drafts[decision].Agent)
                .SelectMany(earlier => _parents[earlier].Append(earlier));
            _parents[decision] = [.. _parents[decision].Union(known)];
            Within(decision, EntriesOf);
        }
    }

    private int EntriesOf(int node)
    {
        var entries = TableSize.Require(
            TableSize.Of([.. _parents[node], node], _sizes), TableSize.MaxForNode, "its table");
        Parents.Require(_parents[node].Length, _drafts[node].Name.Position);
        return entries;
    }

    private DiagramNode NodeAt(int node)
    {
        var draft = _drafts[node];
        var entries = EntriesOf(node);
        return new DiagramNode(draft.Name.Text, draft.Kind, draft.Name.Position)
        {
            Agent = draft.Kind == NodeKind.Chance ? null : draft.Agent,
            Values = _values[node],
            Parents = _parents[node],
            Table = draft.Rows is null ? TableSize.Uniform(entries, _sizes[node]) : Table(node, draft.Rows, entries),
            Learning = draft.Learning,
            Past = draft.Was is null ? null : new Recollection(_nodes.Require(draft.Was), draft.Ago),
        };
    }

    private double[] Table(int node, IReadOnlyList<Row> rows, int entries)
    {
        var isUtility = _drafts[node].Kind == NodeKind.Utility;
        var width = _sizes[node];
        if (!isUtility && rows.Count > 1 && rows.FirstOrDefault(row => row.Numbers.Length != width) is { } misfit)
        {
            throw new InputException(
                misfit.Position,
                $"a row needs {width} numbers, one for each value, but this has {misfit.Numbers.Length}.");
        }

        double[] table = [.. rows.SelectMany(row => row.Numbers)];
        if (table.Length != entries)
        {
            var parents = Wording.List(_parents[node].Select(parent => _drafts[parent].Name.Text));
            var layout = _parents[node].Length == 0 ? "" : $", {width} for each combination of the values of {parents}";
            throw new InputException(
                rows[0].Position, $"the table needs {entries} numbers{layout}, but it has {table.Length}.");
        }

        for (var row = 0; row < entries / width && !isUtility; row++)
        {
            var chances = table.AsSpan(row * width, width);
            if (!Distribution.TryNormalise(chances) && !EmptyRows.IsEmpty(chances))
            {
                var fault = chances.ToArray().Min() < 0
                    ? "has a negative probability"
                    : FormattableString.Invariant($"must sum to 1, but it sums to {Distribution.Sum(chances):G6}");
                throw new InputException(
                    rows[rows.Count > 1 ? row : 0].Position, $"row {row + 1} of the table {fault}.");
            }
        }

        return table;
    }
}
