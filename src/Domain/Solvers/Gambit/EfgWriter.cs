using DistSim.Solvers.Trees;
using static DistSim.Solvers.Gambit.GambitText;

namespace DistSim.Solvers.Gambit;

/// <summary>Writes a tree as an <c>.efg</c> file, with each leaf's total payoffs as an outcome of its own.</summary>
internal static class EfgWriter
{
    public static void Write(GameTree tree, TextWriter writer)
    {
        writer.Write($"{Header("EFG 2", tree)}\n\"\"\n\n");
        var outcomes = 0;
        for (var node = GameTree.Root; node < tree.NodeCount; node++)
        {
            writer.Write(tree.SetAt(node) switch
            {
                null => $"t \"\" {++outcomes} \"\" {List(tree.Payoffs(node).ToArray().Select(Number))}\n",
                { Odds: { } odds } set => $"c \"\" {Body(set, set.Actions.Zip(odds, WithOdds))} 0\n",
                var set => $"p \"\" {set.Player + 1} {Body(set, set.Actions.Select(Quote))} 0\n",
            });
        }
    }

    private static string Body(InformationSet set, IEnumerable<string> actions) =>
        $"{set.Number} {Quote(set.Label)} {List(actions)}";

    private static string WithOdds(string action, double probability) => $"{Quote(action)} {Number(probability)}";
}
