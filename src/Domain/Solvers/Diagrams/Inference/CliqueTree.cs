namespace DistSim.Solvers.Diagrams.Inference;

/// <summary>The plan of a variable elimination. Each clique sums out one variable and passes the rest on.</summary>
internal sealed class CliqueTree
{
    /// <param name="scopes">The variables of each table that must fit into some clique.</param>
    /// <param name="kept">The variables that are left at the root.</param>
    /// <param name="sizes">By variable.</param>
    /// <exception cref="Core.Input.InputException">The tables would be too large.</exception>
    public CliqueTree(IReadOnlyList<int[]> scopes, int[] kept, int[] sizes)
    {
        List<int[]> members = [.. EliminationOrder.Cliques(scopes, kept, sizes), kept];
        Root = members.Count - 1;
        Homes = [.. sizes.Select(_ => Root)];
        for (var clique = 0; clique < Root; clique++)
        {
            Homes[members[clique][^1]] = clique;
        }

        Sizes = [.. members.Select(variables => (int)TableSize.Of(variables, sizes))];
        Members = members;
        Steps = [.. members[..Root].Select(variables => new Step(sizes[variables[^1]], Place(variables[..^1])))];
        Scopes = [.. scopes.Select(Place)];

        Placement Place(int[] scope)
        {
            var clique = scope.Select(variable => Homes[variable]).DefaultIfEmpty(Root).Min();
            return new Placement(clique, new Projection(members[clique], scope, sizes));
        }
    }

    /// <summary>The last clique. Every other comes before the one that it sends its message to.</summary>
    public int Root { get; }

    /// <summary>The variables of each clique. The one that it sums out is last.</summary>
    public IReadOnlyList<int[]> Members { get; }

    /// <summary>The entries of each clique's table.</summary>
    public int[] Sizes { get; }

    /// <summary>By variable: the clique that sums it out.</summary>
    public int[] Homes { get; }

    /// <summary>For each clique but the root.</summary>
    public Step[] Steps { get; }

    public Placement[] Scopes { get; }

    /// <summary>A table for each clique.</summary>
    public double[][] Allocate() => Array.ConvertAll(Sizes, size => new double[size]);

    /// <summary>Where a small table goes.</summary>
    internal sealed record Placement(int Clique, Projection Projection);

    /// <param name="Width">The number of values that are summed into each entry of the message.</param>
    /// <param name="Message">Where the message goes.</param>
    internal sealed record Step(int Width, Placement Message);
}
