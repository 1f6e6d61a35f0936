using DistSim.Core.Input;

namespace DistSim.Solvers.Search.Files;

/// <summary>Reads a game that is written out as a tree. See docs/search.md for the format.</summary>
internal sealed class TypedGameReader
{
    public const int MaxTypePairs = 10_000;

    private static readonly Limit Chances = new(10_000_000, "models times moves times MIN's types");

    private readonly Allowance _chances = new(Chances);
    private readonly List<TypedNode> _nodes = [];

    /// <summary>The nodes that each name stands for: several where an alias repeats a subtree.</summary>
    private readonly Dictionary<string, (Node Source, List<int> Copies)> _named = [];

    private readonly bool _isTwoSided;
    private readonly Rational[][] _prior;

    private TypedGameReader(Node prior)
    {
        var rows = prior.AsList("the prior");
        _isTwoSided = rows is [ListNode, ..];
        var (maxTypes, minTypes) = _isTwoSided ? (rows.Count, ((ListNode)rows[0]).Items.Count) : (1, rows.Count);
        if ((long)maxTypes * minTypes is 0 or > MaxTypePairs)
        {
            throw prior.Error($"the prior must have from 1 to {MaxTypePairs} probabilities.");
        }

        var odds = Cells(prior, maxTypes, minTypes, "the prior").Select(cell => cell.AsProbability("a probability"));
        _prior = [.. odds.ToArray().SummingToOne(prior, "the prior").Chunk(minTypes)];
    }

    /// <summary>Whether a path names a file for this reader, and not a Gambit file.</summary>
    public static bool Takes(string path) =>
        FileName.Extension(path) is ".yaml" or ".yml" or ".json" or ".cgii";

    public static TypedGame Read(TextFile file) => Read(YamlReader.Read(file.Text, file.Path));

    public static TypedGame Read(Node document)
    {
        var file = document.AsMapping("a search game");
        if (file.Find("ending") is { } ending)
        {
            throw ending.Error("a card ending has no tree written out, so only 'distsim search' takes it.");
        }

        file.Allow("prior", "tree", "models");
        var reader = new TypedGameReader(file.Require("prior", "a search game"));
        reader.ReadNode(file.Require("tree", "a search game"), "the tree");
        return new TypedGame(reader._prior, [.. reader._nodes])
        {
            Models = ModelList<int>.Read(file.Find("models"), reader.ReadPlay),
        };
    }

    private IEnumerable<Node> Cells(Node table, int maxTypes, int minTypes, string what) => _isTwoSided
        ? table
            .AsListOf(maxTypes, what, "MAX's types")
            .SelectMany(row => row.AsListOf(minTypes, $"a row of {what}", "MIN's types"))
        : table.AsListOf(minTypes, what, "MIN's types");

    private int ReadNode(Node source, string place)
    {
        var index = _nodes.Count;
        if (source is not MappingNode node)
        {
            var what = $"the payoffs of {place}";
            var payoffs = Cells(source, _prior.Length, _prior[0].Length, what).Select(cell => cell.AsExact("a payoff"));
            _nodes.Add(new("", Mover.Nobody, [], [], [.. Rational.Aligned([.. payoffs]).Chunk(_prior[0].Length)]));
            return index;
        }

        var (mover, label) = (node.Allow("max", "min", "moves").Find("max"), node.Find("min")) switch
        {
            ({ } max, null) => (Mover.Max, max),
            (null, { } min) => (Mover.Min, min),
            _ => throw node.Error("a node needs exactly one of the keys 'max' and 'min', with its name."),
        };
        var name = Register(label, index);
        var owner = $"the node {Spelling.Quote(name)}";
        var moves = node.Require("moves", owner).AsMapping($"the moves of {owner}").Entries;
        if (moves.Count == 0)
        {
            throw node.Error($"{owner} needs at least one move.");
        }

        var children = new int[moves.Count];
        _nodes.Add(new TypedNode(name, mover, [.. moves.Select(move => move.Key.AsText("a move"))], children, []));
        foreach (var (at, (move, child)) in moves.Index())
        {
            children[at] = ReadNode(child, $"the move {Spelling.Quote(move.Text)} at {owner}");
        }

        return index;
    }

    private string Register(Node label, int index)
    {
        var name = label.AsText("a node's name");
        _named.TryAdd(name, (label, []));
        var (first, copies) = _named[name];
        if (first != label || name.Contains('#'))
        {
            throw label.Error(first == label
                ? "a node's name cannot hold '#', which marks the copies that an alias makes."
                : $"the name {Spelling.Quote(name)} is taken by the node on line {first.Position.Line}.");
        }

        copies.Add(index);
        return copies.Count == 1 ? name : $"{name}#{copies.Count}";
    }

    private PlayTable ReadPlay(Node source, string model)
    {
        var play = source.AsMapping($"the play of {model}");
        _chances.Spend((double)_nodes.Count * _prior[0].Length, play.Position);
        var table = new Rational[_nodes.Count][][];
        foreach (var (key, entry) in play.Entries)
        {
            if (!_named.TryGetValue(key.Text, out var named))
            {
                throw key.Error(Spelling.Unknown("node", key.Text, _nodes.Where(IsMin).Select(node => node.Name)));
            }

            var node = _nodes[named.Copies[0]];
            var what = $"the play of {model} at the node {Spelling.Quote(node.Name)}";
            var byType = IsMin(node)
                ? ReadTypes(entry, node, what)
                : throw key.Error(
                    $"{Spelling.Quote(node.Name)} is a node of MAX, and a model says only how MIN plays.");
            named.Copies.ForEach(copy => table[copy] = byType);
        }

        return _nodes.Where((node, index) => IsMin(node) && table[index] is null).FirstOrDefault() is { } missed
            ? throw play.Error($"{model} does not say how MIN plays at the node {Spelling.Quote(missed.Name)}.")
            : new PlayTable(table);

        static bool IsMin(TypedNode node) => node.Mover == Mover.Min;
    }

    private Rational[][] ReadTypes(Node entry, TypedNode node, string what)
    {
        var types = _prior[0].Length;
        var choices = entry is ListNode ? entry.AsListOf(types, what, "MIN's types") : Enumerable.Repeat(entry, types);
        var moves = new OrderedDictionary<string, int>(node.Moves.Select(KeyValuePair.Create));
        var odds = choices.SelectMany((choice, type) => ReadChoice(choice, moves, $"{what}, for type {type + 1},"));
        return [.. Rational.Aligned([.. odds]).Chunk(node.Moves.Length)];
    }

    private static Rational[] ReadChoice(Node choice, OrderedDictionary<string, int> moves, string what)
    {
        var odds = new Rational[moves.Count];
        if (choice is not MappingNode mixture)
        {
            odds[IndexOf(choice)] = 1;
            return odds;
        }

        foreach (var (move, probability) in mixture.Entries)
        {
            odds[IndexOf(move)] = probability.AsProbability("a probability");
        }

        return odds.SummingToOne(mixture, what);

        int IndexOf(Node move) => moves.TryGetValue(move.AsText("a move"), out var index)
            ? index
            : throw move.Error(Spelling.Unknown("move", move.AsText("a move"), moves.Keys));
    }
}
