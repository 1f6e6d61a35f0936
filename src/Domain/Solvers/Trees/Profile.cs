namespace DistSim.Solvers.Trees;

/// <summary>A behavioural strategy for every player of a tree.</summary>
internal sealed class Profile
{
    private Profile(GameTree tree, double[] probabilities)
    {
        Tree = tree;
        Probabilities = probabilities;
    }

    public GameTree Tree { get; }

    /// <summary>For every action of the tree; see <see cref="InformationSet.FirstAction"/>.</summary>
    public double[] Probabilities { get; }

    public Span<double> this[InformationSet set] => set.In(Probabilities);

    public static Profile Uniform(GameTree tree) => Proportional(tree, new double[tree.ActionCount]);

    /// <summary>
    /// Plays in proportion to counts, regrets or a realisation plan, and uniformly where no weight is positive.
    /// </summary>
    /// <param name="tree">The game.</param>
    /// <param name="weights">For every action of the tree. The profile takes the array over and changes it.</param>
    public static Profile Proportional(GameTree tree, double[] weights)
    {
        foreach (var set in tree.InformationSets)
        {
            Distribution.Proportional(set.In(weights), set.In(weights));
        }

        return new Profile(tree, weights);
    }

    public Profile Copy() => new(Tree, [.. Probabilities]);

    /// <summary>A copy in which one player plays as in another profile.</summary>
    public Profile With(int player, Profile other)
    {
        var copy = Copy();
        foreach (var set in Tree.InformationSets.Where(set => set.Player == player))
        {
            other[set].CopyTo(copy[set]);
        }

        return copy;
    }

    /// <summary>Each player's expected payoff. This needs no perfect recall.</summary>
    public double[] Values()
    {
        var values = new double[Tree.Players.Count];
        var reaches = new Stack<double>([1]);
        for (var node = GameTree.Root; node < Tree.NodeCount; node++)
        {
            var reach = reaches.Pop();
            if (Tree.SetAt(node) is { } set)
            {
                var probabilities = set.Odds ?? this[set];
                for (var action = probabilities.Length - 1; action >= 0; action--)
                {
                    reaches.Push(reach * probabilities[action]);
                }

                continue;
            }

            for (var player = 0; player < values.Length; player++)
            {
                values[player] += reach * Tree.Payoff(node, player);
            }
        }

        return values;
    }

    /// <summary>
    /// Writes the realisation plan: for each action, the probability that its player's own moves lead to it and take
    /// it. This needs perfect recall.
    /// </summary>
    public void Realise(double[] plan)
    {
        for (var index = 0; index < Tree.InformationSets.Count; index++)
        {
            var set = Tree.InformationSets[index];
            var reach = set.ParentAction == InformationSet.NoAction ? 1 : plan[set.ParentAction];
            for (var action = set.FirstAction; action < set.FirstAction + set.ActionCount; action++)
            {
                plan[action] = reach * Probabilities[action];
            }
        }
    }
}
