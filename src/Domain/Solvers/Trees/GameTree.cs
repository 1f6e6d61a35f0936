using System.Runtime.InteropServices;
using DistSim.Core.Input;

namespace DistSim.Solvers.Trees;

/// <summary>
/// An immutable extensive game in flat arrays. A node is a number in depth-first order, so every parent comes before
/// its children and a pass over the tree is a loop, however deep the tree is.
/// </summary>
/// <param name="sets">By node; null at a leaf.</param>
/// <param name="offsets">By node: where its children begin, or at a leaf its payoffs.</param>
/// <param name="children">The children of one node after another.</param>
/// <param name="payoffs">The payoffs of one leaf after another.</param>
internal sealed class GameTree(List<InformationSet?> sets, List<int> offsets, List<int> children, List<double> payoffs)
{
    public const int Root = 0;

    public required string Title { get; init; }

    /// <summary>The players' names.</summary>
    public required IReadOnlyList<string> Players { get; init; }

    /// <summary>The players' sets, ordered by their first nodes. With perfect recall, parents come first.</summary>
    public required IReadOnlyList<InformationSet> InformationSets { get; init; }

    /// <summary>The actions of all <see cref="InformationSets"/> together.</summary>
    public required int ActionCount { get; init; }

    /// <summary>A set at which its player has forgotten something, if there is one.</summary>
    public required InformationSet? ForgetfulSet { get; init; }

    public required PayoffRange Range { get; init; }

    public bool HasPerfectRecall => ForgetfulSet is null;

    public int NodeCount => sets.Count;

    public int LeafCount => payoffs.Count / Players.Count;

    /// <summary>Null at a leaf.</summary>
    public InformationSet? SetAt(int node) => sets[node];

    public int Child(int node, int action) => children[offsets[node] + action];

    public ReadOnlySpan<double> Payoffs(int leaf) =>
        CollectionsMarshal.AsSpan(payoffs).Slice(offsets[leaf], Players.Count);

    public double Payoff(int leaf, int player) => payoffs[offsets[leaf] + player];

    /// <summary>A message that names the set at fault, or null if the game has perfect recall.</summary>
    /// <param name="purpose">What needs it, as the subject of a sentence.</param>
    public string? RecallProblem(string purpose) => ForgetfulSet is null
        ? null
        : $"{purpose} needs perfect recall, and this game has imperfect recall: "
            + $"at {ForgetfulSet}, the player has forgotten what it knew or did.";

    /// <exception cref="InputException">There is a <see cref="RecallProblem"/>.</exception>
    public void RequirePerfectRecall(string purpose)
    {
        if (RecallProblem(purpose) is { } problem)
        {
            throw new InputException(problem);
        }
    }

    /// <summary>Visits the leaves in order.</summary>
    public void VisitLeaves(LeafVisitor visit)
    {
        var path = new TreePath(Players.Count);
        for (var node = Root; node < sets.Count; node++)
        {
            if (sets[node] is { } set)
            {
                path.Descend(set);
            }
            else
            {
                visit(node, path.Chance, path.LastActions);
                path.Advance();
            }
        }
    }
}

/// <param name="leaf">The node.</param>
/// <param name="chance">The product of nature's probabilities on the way there.</param>
/// <param name="lastActions">Each player's last action on the way, or <see cref="InformationSet.NoAction"/>.</param>
internal delegate void LeafVisitor(int leaf, double chance, ReadOnlySpan<int> lastActions);
