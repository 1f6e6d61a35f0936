using DistSim.Core.Input;
using DistSim.Core.Learning;
using DistSim.Solvers.Trees;

namespace DistSim.Games.Trees.Learning;

/// <summary>
/// Ties what a learner has seen to its own copy of the tree. Each method throws an <see cref="InputException"/> if a
/// stage has changed the game.
/// </summary>
internal static class Experiences
{
    public static InformationSet SetIn(this TreeView view, GameTree tree)
    {
        var played = view.InformationSet;
        var own = tree.InformationSets.ElementAtOrDefault(played.Index);
        return (own?.Player, own?.Label, own?.ActionCount) == (played.Player, played.Label, played.ActionCount)
            ? own!
            : throw OtherGame();
    }

    /// <summary>A seat's last move among all the actions of the tree, if it moved.</summary>
    public static int LastAction(this Experience<TreeView, int> seat, GameTree tree) =>
        seat.Decisions is [.., var last] ? last.View.SetIn(tree).FirstAction + last.Move : InformationSet.NoAction;

    public static void RequireSeatsOf(this SeenGame<TreeView, int> game, GameTree tree)
    {
        if (game.Scores.Count != tree.Players.Count)
        {
            throw OtherGame();
        }
    }

    public static InputException OtherGame() =>
        new("a learner of game trees needs the same game in all the stages in which it learns.");
}
