using DistSim.Core.Input;
using DistSim.Solvers.Trees;
using static DistSim.Solvers.Gambit.GambitText;

namespace DistSim.Solvers.Gambit;

/// <summary>
/// Writes a tree's strategic form as an <c>.nfg</c> file. A pure strategy picks an action at each of its player's
/// information sets, so a game that was read from a table comes back as that table.
/// </summary>
internal static class NfgWriter
{
    public const int MaxCells = 10_000_000;

    /// <exception cref="InputException">The table is too large. Nothing has been written then.</exception>
    public static void Write(GameTree tree, TextWriter writer)
    {
        RequireFit(tree);
        InformationSet[] sets = [.. tree.ByNumber()];
        var choices = new int[sets.Length];
        var strategies = tree.Players.Select((_, player) =>
            List(StrategyNames([.. sets.Where(set => set.Player == player)], choices)));
        writer.Write($"{Header("NFG 1", tree)}\n{List(strategies)}\n\"\"\n\n");
        do
        {
            writer.Write($"{string.Join(' ', Payoffs(tree, choices).Select(Number))}\n");
        }
        while (Step(sets, choices));
    }

    /// <exception cref="InputException">The table is too large.</exception>
    public static void RequireFit(GameTree tree)
    {
        if (tree.InformationSets.Aggregate(1.0, (cells, set) => cells * set.ActionCount) > MaxCells)
        {
            throw new InputException(FormattableString.Invariant(
                $"this game's table has more than the limit of {MaxCells:N0} cells. Write an .efg file instead."));
        }
    }

    private static IEnumerable<string> StrategyNames(InformationSet[] sets, int[] choices)
    {
        do
        {
            yield return Label(string.Join('/', sets.Select(set => set.Actions[choices[set.Index]])));
        }
        while (Step(sets, choices));
    }

    /// <summary>Counts on like an odometer whose first set turns fastest. False once it is back at zero.</summary>
    private static bool Step(InformationSet[] sets, int[] choices)
    {
        foreach (var set in sets)
        {
            if (++choices[set.Index] < set.ActionCount)
            {
                return true;
            }

            choices[set.Index] = 0;
        }

        return false;
    }

    private static double[] Payoffs(GameTree tree, int[] choices)
    {
        var payoffs = new double[tree.Players.Count];
        var pending = new Stack<(int Node, double Chance)>([(GameTree.Root, 1)]);
        while (pending.TryPop(out var next))
        {
            switch (tree.SetAt(next.Node))
            {
                case null:
                    for (var player = 0; player < payoffs.Length; player++)
                    {
                        payoffs[player] += next.Chance * tree.Payoff(next.Node, player);
                    }

                    break;
                case { Odds: { } odds }:
                    for (var action = 0; action < odds.Length; action++)
                    {
                        pending.Push((tree.Child(next.Node, action), next.Chance * odds[action]));
                    }

                    break;
                case var set:
                    pending.Push((tree.Child(next.Node, choices[set.Index]), next.Chance));
                    break;
            }
        }

        return payoffs;
    }
}
