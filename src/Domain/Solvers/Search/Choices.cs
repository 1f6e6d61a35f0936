namespace DistSim.Solvers.Search;

/// <summary>What a strategy does at one of MAX's nodes.</summary>
internal sealed record Choice(string Node, string[] Moves, Rational[] Probabilities);

internal static class Choices
{
    /// <summary>
    /// Lists a strategy in depth-first order: at every node that has a name. A game given by rules is too large for
    /// that, so there it lists the real choices that the strategy can meet, each named by the moves that lead to it.
    /// </summary>
    public static List<Choice> ChoicesIn<TNode>(this Strategy strategy, IRules<TNode> rules)
        where TNode : struct
    {
        var choices = new List<Choice>();
        var line = new List<string>();
        List(rules.Root, strategy);
        return choices;

        void List(TNode node, Strategy play)
        {
            var name = rules.NameOf(node);
            var mover = rules.MoverAt(node);
            if (mover == Mover.Nobody || (name is null && play.IsOpen))
            {
                return;
            }

            var moves = Enumerable.Range(0, rules.MoveCount(node)).Select(move => rules.NameOf(node, move)).ToArray();
            var odds = moves
                .Select((_, move) => mover == Mover.Max ? play.Probability(move, moves.Length) : 1)
                .ToArray();
            if (mover == Mover.Max && (name is not null || moves.Length > 1))
            {
                choices.Add(new Choice(name ?? (line.Count > 0 ? string.Join(' ', line) : "start"), moves, odds));
            }

            foreach (var move in Enumerable.Range(0, moves.Length).Where(move => name is not null || odds[move] > 0))
            {
                line.Add(moves[move]);
                List(rules.After(node, move), play.After(move));
                line.RemoveAt(line.Count - 1);
            }
        }
    }
}
