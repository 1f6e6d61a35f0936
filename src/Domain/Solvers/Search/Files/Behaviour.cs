namespace DistSim.Solvers.Search.Files;

/// <summary>An opponent model that is a table.</summary>
/// <param name="probabilities">By node, type and move; empty where the player does not move.</param>
internal class PlayTable(Rational[][][] probabilities) : IOpponentModel<int>
{
    public Rational Probability(in int node, int type, int move) => probabilities[node][type][move];
}

/// <summary>A strategy for each type of one player, which is also a model of that player for the other.</summary>
internal sealed class Behaviour(TypedGame game, Mover player, Strategy[] byType)
    : PlayTable(Tabulate(game, player, byType))
{
    public Strategy[] ByType => byType;

    private static Rational[][][] Tabulate(TypedGame game, Mover player, Strategy[] byType)
    {
        var table = new Rational[game.Nodes.Length][][];
        var pending = new Stack<(int Node, Strategy[] Plays)>([(game.Root, byType)]);
        while (pending.TryPop(out var visit))
        {
            var children = game.Nodes[visit.Node].Children;
            table[visit.Node] = game.Nodes[visit.Node].Mover == player
                ? Array.ConvertAll(
                    visit.Plays,
                    play => children.Select((_, move) => play.Probability(move, children.Length)).ToArray())
                : [];
            foreach (var (move, child) in children.Index())
            {
                pending.Push((child, Array.ConvertAll(visit.Plays, play => play.After(move))));
            }
        }

        return table;
    }
}
