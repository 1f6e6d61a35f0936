using DistSim.Core.Input;
using DistSim.Solvers.Diagrams.Learning;
using DistSim.Solvers.Diagrams.Solving;

namespace DistSim.Solvers.Diagrams.Playing;

/// <summary>
/// One seat's model of a round of a repeated game: a network that is solved once, and compiled once for each history
/// that it can tell apart. Threads may share it.
/// </summary>
internal sealed class RoundModel
{
    /// <summary>The most table entries behind all the circuits of one seat.</summary>
    private const int MaxEntries = 10_000_000;

    private readonly Diagram _diagram;
    private readonly RoundCompiler _compiler;
    private readonly Situation?[] _situations;
    private readonly double[] _rule;
    private readonly int _own;
    private readonly int _nodes;
    private Circuit? _latest;

    /// <param name="top">The top block, solved.</param>
    /// <param name="learned">The network's learned tables.</param>
    /// <param name="moves">The node for each seat's move.</param>
    /// <param name="seat">The player's.</param>
    public RoundModel(SolvedBlock top, IReadOnlyList<LearnedTable> learned, int[] moves, int seat)
    {
        _diagram = top.Block.Diagram;
        _own = moves[seat];
        _nodes = top.Network.Nodes.Count;
        Moves = moves;
        Seat = seat;
        PastNodes = [.. _diagram.All.Where(node => _diagram[node].Past is not null)];
        IsAutomaton = _diagram[_own].Kind == NodeKind.Chance;
        RequirePlayable(top.Block);
        var agent = _diagram[_own].Agent;
        _compiler = Wording.Within(top.Block, () => new RoundCompiler(top.Network, learned, moves, _own, agent));
        var histories = TableSize.Of(PastNodes, _diagram.Sizes);
        Wording.Within(top.Block, () => TableSize.Require(histories * _compiler.Entries, MaxEntries, "playing it"));
        _situations = new Situation?[(int)histories];
        _rule = top.Rule(_own);
        Outcomes = (int)TableSize.Of(moves, _diagram.Sizes);
        UtilityScale = agent is null ? 0 : _diagram.UtilityScale(agent);
    }

    public Diagram Diagram => _diagram;

    /// <summary>The node for each seat's move.</summary>
    public int[] Moves { get; }

    public int Seat { get; }

    /// <summary>The nodes whose joint value is the history.</summary>
    public int[] PastNodes { get; }

    /// <summary>The number of joint moves. The first seat's changes slowest.</summary>
    public int Outcomes { get; }

    /// <inheritdoc cref="Diagram.UtilityScale"/>
    public double UtilityScale { get; }

    /// <summary>Whether the player's own move is a chance node, which it draws instead of choosing.</summary>
    public bool IsAutomaton { get; }

    /// <summary>Two threads may compile the same history at once, and get equal circuits.</summary>
    public Situation After(int history) => _situations[history] ??= Compile(history);

    private Situation Compile(int history)
    {
        var past = new int[_nodes];
        foreach (var (node, value) in PastNodes.Zip(_diagram.ValuesAt(PastNodes, history)))
        {
            past[node] = value;
        }

        var row = _diagram.EntryOf(_diagram.Family(_own), past);
        var (circuit, inputs) = _compiler.Compile(past);

        // Histories mostly differ only in the rows that they read. One circuit for them all stays in the cache.
        _latest = circuit = _latest is { } latest && latest.IsSameAs(circuit) ? latest : circuit;
        return new Situation(circuit, inputs, _rule[row..(row + _diagram.Sizes[_own])]);
    }

    private void RequirePlayable(Block top)
    {
        foreach (var node in PastNodes.Where(node => !Moves.Contains(_diagram[node].Past!.Node)))
        {
            throw top.Error(node, "a player sees only moves, so 'was' must name one of the nodes under 'play'.");
        }

        foreach (var node in Moves.Intersect(PastNodes))
        {
            throw top.Error(node, "a node of the past cannot be a move under 'play'.");
        }

        foreach (var parent in IsAutomaton ? [] : _diagram[_own].Parents.Except(PastNodes))
        {
            var name = Spelling.Quote(_diagram.NameOf(parent));
            throw top.Error(
                _own, $"the player cannot observe {name}. Its decision's parents must be nodes with 'was'.");
        }

        if (!IsAutomaton && !_diagram.UtilitiesOf(_diagram[_own].Agent!).Any())
        {
            throw top.Error(_own, $"'{_diagram[_own].Agent}' has no utility to play for.");
        }
    }
}

/// <summary>What a model says after one history.</summary>
/// <param name="Circuit">Gives the chance of each outcome, and then the worth of each own move.</param>
/// <param name="Inputs">What goes into its slots.</param>
/// <param name="Rule">The own move's probabilities in the solution, which settle ties.</param>
internal sealed record Situation(Circuit Circuit, CircuitInput[] Inputs, double[] Rule);
