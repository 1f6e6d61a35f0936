using System.Runtime.InteropServices;
using DistSim.Core.Input;

namespace DistSim.Solvers.Trees;

/// <summary>Builds a <see cref="GameTree"/> from its nodes in depth-first order.</summary>
internal sealed class TreeBuilder(string title, IReadOnlyList<string> players)
{
    public const int MaxNodes = 50_000_000;
    public const int MaxPayoffs = 200_000_000;

    private readonly List<InformationSet?> _sets = [];
    private readonly List<int> _offsets = [];
    private readonly List<int> _children = [];
    private readonly List<double> _payoffs = [];
    private readonly List<InformationSet> _informationSets = [];
    private readonly List<int> _ancestorOffsets = [];
    private readonly TreePath _path = new(players.Count);
    private InformationSet? _forgetfulSet;
    private int _actionCount;

    public static string TooLarge => FormattableString.Invariant(
        $"the game is larger than the limit of {MaxNodes:N0} nodes and {MaxPayoffs:N0} payoffs.");

    /// <summary>The number of ancestors that the next node has.</summary>
    public int Depth => _path.Depth;

    public bool IsComplete => _sets.Count > 0 && Depth == 0;

    /// <summary>Adds a node of a player or of chance, whose subtrees come next. A set belongs to one tree.</summary>
    /// <exception cref="InputException">The tree is too large.</exception>
    public void AddMove(InformationSet set)
    {
        AddNode(set, _children.Count);
        if (set.Odds is null)
        {
            Recall(set, _path.LastActions[set.Player]);
        }

        CollectionsMarshal.SetCount(_ancestorOffsets, Depth);
        _ancestorOffsets.Add(_children.Count);
        CollectionsMarshal.SetCount(_children, _children.Count + set.ActionCount);
        _path.Descend(set);
    }

    /// <exception cref="InputException">The tree is too large.</exception>
    public void AddLeaf(params ReadOnlySpan<double> payoffs)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(payoffs.Length, players.Count);
        AddNode(null, _payoffs.Count);
        _payoffs.AddRange(payoffs);
        _path.Advance();
    }

    /// <summary>
    /// The tree takes the lists over uncopied, which is safe because a complete tree takes no more nodes.
    /// </summary>
    public GameTree Build() => IsComplete
        ? new GameTree(_sets, _offsets, _children, _payoffs)
        {
            Title = title,
            Players = players,
            InformationSets = _informationSets,
            ActionCount = _actionCount,
            ForgetfulSet = _forgetfulSet,
            Range = PayoffRange.Of(CollectionsMarshal.AsSpan(_payoffs), players.Count),
        }
        : throw new InvalidOperationException("The tree lacks nodes.");

    private void AddNode(InformationSet? set, int offset)
    {
        if (IsComplete)
        {
            throw new InvalidOperationException("The tree has no room for another node.");
        }

        if (_children.Count >= MaxNodes || _payoffs.Count >= MaxPayoffs)
        {
            throw new InputException(TooLarge);
        }

        if (Depth > 0)
        {
            _children[_ancestorOffsets[Depth - 1] + _path.Branch] = _sets.Count;
        }

        _sets.Add(set);
        _offsets.Add(offset);
    }

    /// <summary>
    /// If all nodes of every set follow the same last action, by induction they follow the same ones.
    /// </summary>
    private void Recall(InformationSet set, int lastAction)
    {
        if (set.Index < 0)
        {
            set.Place(_informationSets.Count, _actionCount, lastAction);
            _informationSets.Add(set);
            _actionCount += set.ActionCount;
        }
        else if (set.ParentAction != lastAction)
        {
            _forgetfulSet ??= set;
        }
    }
}
