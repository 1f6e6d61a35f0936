using System.Runtime.InteropServices;
using DistSim.Core.Input;
using DistSim.Solvers.Trees;

namespace DistSim.Solvers.Gambit;

/// <summary>
/// Reads the nodes of an <c>.efg</c> file. Numbers alone identify information sets and outcomes, so labels may be empty
/// or repeat. The names of nodes and outcomes are dropped.
/// </summary>
internal sealed class EfgReader(GambitLexer lexer, TreeBuilder builder, int players)
{
    private const int MostSharedLists = 10_000;

    /// <summary>Chance's sets, and then each player's.</summary>
    private readonly NumberedTable<InformationSet>[] _sets =
        [.. Enumerable.Range(0, 1 + players).Select(_ => new NumberedTable<InformationSet>())];

    private readonly Dictionary<string, IReadOnlyList<string>> _sharedLists = [];
    private readonly NumberedTable<int?> _outcomeOffsets = new();
    private readonly List<double> _outcomePayoffs = [];

    /// <summary>The ancestors that have an outcome, each with the total from the root down to itself.</summary>
    private readonly Stack<(int Depth, double[] Total)> _earned = new([(-1, new double[players])]);

    public void ReadNodes()
    {
        lexer.TrySkip(Token.Text); // The optional comment.
        var total = new double[players];
        while (!builder.IsComplete)
        {
            while (_earned.Peek().Depth >= builder.Depth)
            {
                _earned.Pop();
            }

            var set = ReadNodeUpToOutcome();
            var hasOutcome = ReadOutcome(total);
            for (var player = 0; player < players; player++)
            {
                total[player] += _earned.Peek().Total[player];
            }

            if (set is null)
            {
                builder.AddLeaf(total);
                continue;
            }

            if (hasOutcome)
            {
                _earned.Push((builder.Depth, [.. total]));
            }

            builder.AddMove(set);
        }

        lexer.Skip(Token.End, "the end of the file, since every action has its node");
    }

    /// <summary>Gives null for a leaf.</summary>
    private InformationSet? ReadNodeUpToOutcome()
    {
        var isLeaf = lexer.TrySkip("t");
        var isChance = !isLeaf && lexer.TrySkip("c");
        if (!isLeaf && !isChance && !lexer.TrySkip("p"))
        {
            throw lexer.Expected(lexer.Kind == Token.End ? "a node for every action" : "a node: 'p', 'c' or 't'");
        }

        lexer.Skip(Token.Text, "the node's name in double quotes");
        return isLeaf ? null
            : isChance ? ReadSet(InformationSet.Chance)
            : ReadSet(lexer.ReadWhole("a player's number", 1, players) - 1);
    }

    private InformationSet ReadSet(int player)
    {
        var position = lexer.Position;
        var number = lexer.ReadWhole("an information set's number");
        var label = lexer.Kind == Token.Text ? lexer.ReadText("its name") : "";
        var known = _sets[1 + player][number];
        if (lexer.Kind != Token.Open)
        {
            return known ?? throw new InputException(
                position, $"information set {number} is new here, so it needs its actions in braces.");
        }

        position = lexer.Position;
        double[]? odds = null;
        var actions = player == InformationSet.Chance ? ReadOdds(out odds) : lexer.ReadNames("an action's name");
        if (known is null)
        {
            var set = new InformationSet(player, number, label, Share(actions)) { Odds = odds };
            return _sets[1 + player][number] = set;
        }

        if (known.ActionCount != actions.Count)
        {
            throw new InputException(
                position, $"{known} has {actions.Count} actions here, but had {known.ActionCount} before.");
        }

        return odds is null || odds.Zip(known.Odds!).All(pair => Math.Abs(pair.First - pair.Second) < 1e-9)
            ? known
            : throw new InputException(position, $"{known} has other probabilities here than it had before.");
    }

    private List<string> ReadOdds(out double[] odds)
    {
        var position = lexer.Position;
        lexer.Advance();
        List<string> actions = [];
        List<double> written = [];
        do
        {
            actions.Add(lexer.ReadText("an action's name"));
            written.Add(lexer.ReadNumber("the action's probability"));
        }
        while (!lexer.TrySkip(Token.Close));

        odds = [.. written];
        return Distribution.TryNormalise(odds)
            ? actions
            : throw new InputException(position, written.Min() < 0
                ? "a chance probability is negative."
                : FormattableString.Invariant($"the chance probabilities sum to {written.Sum():G6}, not to 1."));
    }

    /// <summary>A large game has millions of sets, but few different lists of actions.</summary>
    private IReadOnlyList<string> Share(List<string> actions)
    {
        var key = string.Join('"', actions);
        if (_sharedLists.TryGetValue(key, out var shared) && shared.SequenceEqual(actions))
        {
            return shared;
        }

        shared = [.. actions];
        if (_sharedLists.Count < MostSharedLists)
        {
            _sharedLists[key] = shared;
        }

        return shared;
    }

    /// <summary>Writes the node's own payoffs, and says whether it has any.</summary>
    private bool ReadOutcome(Span<double> payoffs)
    {
        var position = lexer.Position;
        var number = lexer.ReadWhole("an outcome's number");
        lexer.TrySkip(Token.Text);
        var hasBody = lexer.TrySkip(Token.Open);
        if (number == 0)
        {
            if (hasBody)
            {
                throw new InputException(position, "outcome 0 means none, so it takes no payoffs.");
            }

            payoffs.Clear();
            return false;
        }

        if (_outcomeOffsets[number] is not { } offset)
        {
            if (!hasBody)
            {
                throw new InputException(position, $"outcome {number} is new here, so it needs payoffs in braces.");
            }

            lexer.ReadPayoffs(payoffs);
            _outcomeOffsets[number] = _outcomePayoffs.Count;
            _outcomePayoffs.AddRange(payoffs);
            return true;
        }

        var known = CollectionsMarshal.AsSpan(_outcomePayoffs).Slice(offset, players);
        known.CopyTo(payoffs);
        if (hasBody)
        {
            lexer.ReadPayoffs(payoffs);
        }

        if (!known.SequenceEqual(payoffs))
        {
            throw new InputException(position, $"outcome {number} has other payoffs here than it had before.");
        }

        return true;
    }
}
