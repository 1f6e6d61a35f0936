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
        var renamed = Renamed(tree);
        for (var node = GameTree.Root; node < tree.NodeCount; node++)
        {
            writer.Write(tree.SetAt(node) switch
            {
                null => $"t \"\" {++outcomes} \"\" {List(tree.Payoffs(node).ToArray().Select(Number))}\n",
                { Odds: { } odds } set => $"c \"\" {Body(set, set.Actions.Zip(ExactOdds.Spell(odds), WithOdds))} 0\n",
                var set => $"p \"\" {set.Player + 1} {Body(set, set.Actions.Select(Label))} 0\n",
            });
        }

        string Body(InformationSet set, IEnumerable<string> actions) =>
            $"{set.Number} {Label(renamed.GetValueOrDefault(set, set.Label))} {List(actions)}";
    }

    /// <summary>Gambit refuses two sets of one player with the same label, so the later gains its number.</summary>
    private static Dictionary<InformationSet, string> Renamed(GameTree tree)
    {
        var renamed = new Dictionary<InformationSet, string>();
        var taken = new HashSet<(int Player, string Label)>();
        var sets = Enumerable.Range(0, tree.NodeCount).Select(tree.SetAt).OfType<InformationSet>();
        foreach (var set in sets.Where(set => !string.IsNullOrWhiteSpace(set.Label)).Distinct())
        {
            for (var label = set.Label; !taken.Add((set.Player, Label(label))); renamed[set] = label)
            {
                label = $"{label} #{set.Number}";
            }
        }

        return renamed;
    }

    private static string WithOdds(string action, string probability) => $"{Label(action)} {probability}";
}
