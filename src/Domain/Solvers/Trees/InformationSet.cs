using DistSim.Core.Input;

namespace DistSim.Solvers.Trees;

/// <summary>The nodes of a game tree that the player who moves there cannot tell apart.</summary>
public sealed class InformationSet
{
    /// <summary>The <see cref="Player"/> of a set at which nature moves.</summary>
    internal const int Chance = -1;

    /// <summary>Stands for the last action of a player who has not moved yet.</summary>
    internal const int NoAction = -1;

    internal InformationSet(int player, int number, string label, IReadOnlyList<string> actions)
    {
        Player = player;
        Number = number;
        Label = label;
        Actions = actions;
        ActionCount = actions.Count;
    }

    /// <summary>Counted from 0, like a seat. Files and output count players from 1.</summary>
    public int Player { get; }

    /// <summary>Its number in the game's file, unique among the player's sets.</summary>
    public int Number { get; }

    public string Label { get; }

    public IReadOnlyList<string> Actions { get; }

    public int ActionCount { get; }

    /// <summary>Nature's probabilities, and null at a player's set.</summary>
    internal double[]? Odds
    {
        get;
        init
        {
            field = value;
            HasEvenOdds = value is [var first, ..] && !value.AsSpan().ContainsAnyExcept(first);
        }
    }

    /// <summary>Whether nature draws uniformly, which takes no search through <see cref="Odds"/>.</summary>
    internal bool HasEvenOdds { get; private init; }

    /// <summary>Its place in <see cref="GameTree.InformationSets"/>, or -1 if it has none.</summary>
    internal int Index { get; private set; } = -1;

    /// <summary>All players' actions are numbered in one run, and this set's begin here.</summary>
    internal int FirstAction { get; private set; }

    /// <summary>The player's own last action on the way to this set's first node, or <see cref="NoAction"/>.</summary>
    internal int ParentAction { get; private set; }

    public override string ToString() =>
        $"information set {Number}{(Label.Length > 0 ? $" ({Spelling.Quote(Label)})" : "")} of "
        + (Player == Chance ? "chance" : $"player {Player + 1}");

    /// <summary>This set's part of a table that has an entry for every action of the tree.</summary>
    internal Span<double> In(double[] table) => table.AsSpan(FirstAction, ActionCount);

    /// <summary>Called once, when the tree's builder meets the set's first node.</summary>
    internal void Place(int index, int firstAction, int parentAction)
    {
        Index = index;
        FirstAction = firstAction;
        ParentAction = parentAction;
    }
}
