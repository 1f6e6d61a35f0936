using DistSim.Core.Games;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees;

/// <summary>A game in progress, which is just a node of the tree.</summary>
internal sealed class TreeState : IGameState<TreeView, int>
{
    private readonly GameTree _tree;
    private readonly IChance _chance;
    private readonly INarrator? _narrator;
    private int _node = GameTree.Root;

    public TreeState(GameTree tree, IChance chance, INarrator? narrator)
    {
        _tree = tree;
        _chance = chance;
        _narrator = narrator;
        PlayChance();
    }

    public SeatSet Waiting => _tree.SetAt(_node) is { } set ? SeatSet.Only(set.Player) : SeatSet.None;

    private InformationSet Current => _tree.SetAt(_node)!;

    public TreeView View(int seat) => new(Current);

    public bool IsLegal(int seat, int move) => (uint)move < (uint)Current.ActionCount;

    public void Apply(ReadOnlySpan<int> moves)
    {
        var set = Current;
        Take(set, moves[set.Player]);
        PlayChance();
    }

    /// <summary>
    /// A seat that forfeits gets its lowest payoff anywhere in the tree. The others share the rest of a constant sum,
    /// and in any other game get their highest payoffs.
    /// </summary>
    public void Score(SeatSet forfeited, Span<double> scores)
    {
        if (forfeited.IsEmpty)
        {
            _tree.Payoffs(_node).CopyTo(scores);
            return;
        }

        var range = _tree.Range;
        var loser = Current.Player;
        var share = (range.ConstantSum - range.Lowest[loser]) / (scores.Length - 1);
        for (var seat = 0; seat < scores.Length; seat++)
        {
            scores[seat] = seat == loser ? range.Lowest[seat] : share ?? range.Highest[seat];
        }
    }

    private void PlayChance()
    {
        while (_tree.SetAt(_node) is { Odds: { } odds } set)
        {
            Take(set, set.HasEvenOdds ? _chance.Below(odds.Length) : _chance.Pick(odds));
        }

        if (_narrator is not null && _tree.SetAt(_node) is { } next)
        {
            _narrator.Reach(next);
        }
    }

    private void Take(InformationSet set, int action)
    {
        _narrator?.Take(set, action);
        _node = _tree.Child(_node, action);
    }
}
