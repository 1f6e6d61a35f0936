namespace DistSim.Solvers.Search.Files;

/// <summary>A node of a <see cref="TypedGame"/>.</summary>
/// <param name="Name">Unique in the game; empty at a leaf.</param>
/// <param name="Mover">Who moves.</param>
/// <param name="Moves">Their names.</param>
/// <param name="Children">By move.</param>
/// <param name="Payoffs">At a leaf, MAX's payoff by MAX's type and then MIN's.</param>
internal sealed record TypedNode(string Name, Mover Mover, string[] Moves, int[] Children, Rational[][] Payoffs);

/// <summary>
/// A combinatorial game with incomplete information, written out as a tree. Each player knows its own type, and all
/// moves are public.
/// </summary>
/// <param name="Prior">By MAX's type and then MIN's.</param>
/// <param name="Nodes">A node is its place in this list.</param>
internal sealed record TypedGame(Rational[][] Prior, TypedNode[] Nodes)
{
    public int Root { get; init; }

    public ModelList<int> Models { get; init; } = ModelList<int>.Empty;

    public int TypeCount(Mover player) => player == Mover.Max ? Prior.Length : Prior[0].Length;

    /// <summary>The game as each type of a player sees it under the best-defence model.</summary>
    public SeatView[] Views(Mover player) =>
        [.. Enumerable.Range(0, TypeCount(player)).Select(type => new SeatView(this, player, type))];

    /// <summary>Names a node together with the type of the player who moves there.</summary>
    public string Label(int node, int type) =>
        TypeCount(Nodes[node].Mover) == 1 ? Nodes[node].Name : $"{Nodes[node].Name}, type {type + 1}";

    /// <summary>MAX's expected payoff.</summary>
    public Rational Payoff(Behaviour max, Behaviour min, Budget budget) => Rational.Sum(
    [
        .. Views(Mover.Max).Select(view => view.Probability
            * Appraisal.Of(new Problem<int>(view, Belief.None, [min], budget), max.ByType[view.Type]).Payoffs[0]),
    ]);
}
