namespace DistSim.Solvers.Classifiers;

/// <summary>How large a <see cref="Classifier"/> may grow.</summary>
/// <param name="Trees">One gives a plain decision tree, whose leaves hold frequencies. More are boosted.</param>
/// <param name="Leaves">The most in a tree, and at least 2.</param>
/// <param name="SmallestLeaf">The fewest examples that a leaf may hold.</param>
/// <param name="LearningRate">The share of its Newton step that each boosted tree takes.</param>
internal sealed record TreeSettings(int Trees = 100, int Leaves = 16, int SmallestLeaf = 10, double LearningRate = 0.2)
{
    /// <summary>
    /// The most log-odds that one boosted tree adds. A Newton step in a nearly pure leaf has no bound.
    /// </summary>
    public const double LargestStep = 1;

    public static TreeSettings SingleTree(int leaves = 32, int smallestLeaf = 10) => new(1, leaves, smallestLeaf);
}
