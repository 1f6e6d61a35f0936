using DistSim.Solvers.Diagrams.Inference;
using DistSim.Solvers.Diagrams.Learning;

namespace DistSim.Solvers.Diagrams.Playing;

/// <summary>
/// Compiles one round of a solved network into a circuit, by variable elimination with symbols in place of the learned
/// entries. The circuit's outputs are the chance of each outcome of the round, and then the worth of each own move.
/// </summary>
internal sealed class RoundCompiler
{
    private readonly Diagram _network;
    private readonly IReadOnlyList<LearnedTable> _learned;
    private readonly int _own;
    private readonly int? _chosen;
    private readonly Query _outcomes;
    private readonly List<(int Node, Query Query)> _utilities;

    /// <param name="network">The top block, solved.</param>
    /// <param name="learned">Its learned tables.</param>
    /// <param name="moves">The node for each seat's move.</param>
    /// <param name="own">The player's own among them.</param>
    /// <param name="agent">Whose utilities the player wants, or null if its move is chance.</param>
    public RoundCompiler(Diagram network, IReadOnlyList<LearnedTable> learned, int[] moves, int own, string? agent)
    {
        _network = network;
        _learned = learned;
        _own = own;
        _chosen = agent is null ? null : own;
        _outcomes = Plan(moves);
        _utilities =
        [
            .. (agent is null ? [] : network.UtilitiesOf(agent))
                .Select(node => (node, Plan([.. moves.Union(Unknown(network[node].Parents))]))),
        ];
    }

    /// <summary>A bound on the size of one circuit.</summary>
    public double Entries =>
        _utilities.Select(utility => utility.Query).Prepend(_outcomes).Sum(query => query.Tree.Sizes.Sum());

    /// <param name="past">By node: the value of each node of the past, and 0 for all others.</param>
    public (Circuit Circuit, CircuitInput[] Inputs) Compile(int[] past)
    {
        var builder = new CircuitBuilder();
        var chances = Eliminate(_outcomes, past, builder);
        var weighted = _utilities.SelectMany(utility => Weigh(utility.Query, Fixed(utility.Node)));
        var byMove = (_chosen is null ? Weigh(_outcomes, new Factor([], _ => new Term(1))) : weighted)
            .ToLookup(term => term.Move, term => term.Worth);
        return builder.Build(
            [.. chances, .. Enumerable.Range(0, _network.Sizes[_own]).Select(move => builder.Add(byMove[move]))]);

        IEnumerable<(int Move, Term Worth)> Weigh(Query query, Factor utility)
        {
            var kept = query.Tree.Members[query.Tree.Root];
            var moveAt = new Projection(kept, [_own], _network.Sizes);
            var worth = Eliminate(query, past, builder);
            Multiply(worth, kept, utility, past, builder);
            return worth.Select((term, entry) => (moveAt[entry], term));
        }
    }

    private int[] Unknown(IEnumerable<int> variables) => [.. variables.Where(node => _network[node].Past is null)];

    private Factor Fixed(int node) => new(_network.Family(node), at => new Term(_network[node].Table[at.Entry]));

    private Query Plan(int[] kept)
    {
        var factors = Unknown(_network.Ancestry(kept.Concat(_learned.SelectMany(table => table.Counted))))
            .Where(node => node != _chosen && _learned.All(table => table.Follower != node))
            .Select(Fixed)
            .Concat(_learned.Index().SelectMany(table => Learned(table.Index, table.Item)))
            .ToList();
        return new Query(
            factors, new CliqueTree(factors.ConvertAll(factor => Unknown(factor.Variables)), kept, _network.Sizes));
    }

    /// <summary>A table that is counted over other variables than it is read over enters as two factors.</summary>
    private IEnumerable<Factor> Learned(int index, LearnedTable table)
    {
        var countsItself = table.Follower == table.Counted[^1];
        if (table.Follower is { } follower)
        {
            yield return Over(_network.Family(follower), isRead: true, countsItself);
        }

        if (!countsItself)
        {
            yield return Over(table.Counted, isRead: false, isCounted: true);
        }

        Factor Over(int[] variables, bool isRead, bool isCounted) => new(
            variables,
            at => table.Entries[at.Entry] is >= 0 and var entry
                ? at.Builder.Read(new CircuitInput(index, entry, entry / table.Width, isRead, isCounted))
                : new Term(1));
    }

    private Term[] Eliminate(Query query, int[] past, CircuitBuilder builder)
    {
        var tree = query.Tree;
        var tables = Array.ConvertAll(tree.Sizes, size => Enumerable.Repeat(new Term(1), size).ToArray());
        foreach (var (factor, (clique, _)) in query.Factors.Zip(tree.Scopes))
        {
            Multiply(tables[clique], tree.Members[clique], factor, past, builder);
        }

        foreach (var (clique, (width, (parent, projection))) in tree.Steps.Index())
        {
            Term[] message = [.. tables[clique].Chunk(width).Select(builder.Add)];
            for (var entry = 0; entry < tables[parent].Length; entry++)
            {
                tables[parent][entry] = builder.Times(tables[parent][entry], message[projection[entry]]);
            }
        }

        return tables[tree.Root];
    }

    private void Multiply(Term[] table, int[] variables, Factor factor, int[] past, CircuitBuilder builder)
    {
        var projection = new Projection(variables, factor.Variables, _network.Sizes);
        var offset = _network.EntryOf(factor.Variables, past);
        for (var entry = 0; entry < table.Length; entry++)
        {
            table[entry] = builder.Times(table[entry], factor.TermAt(new Lookup(builder, offset + projection[entry])));
        }
    }

    private readonly record struct Lookup(CircuitBuilder Builder, int Entry);

    private sealed record Factor(int[] Variables, Func<Lookup, Term> TermAt);

    private sealed record Query(List<Factor> Factors, CliqueTree Tree);
}
