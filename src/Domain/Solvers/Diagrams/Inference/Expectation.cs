namespace DistSim.Solvers.Diagrams.Inference;

/// <summary>
/// The joint distribution of some variables, and the expected sum of some utilities given them, by variable
/// elimination over pairs of tables (Jensen, Jensen and Dittmer, 1994). It is planned once, and is not thread-safe.
/// </summary>
internal sealed class Expectation
{
    private readonly Diagram _diagram;
    private readonly List<int> _nodes;
    private readonly CliqueTree _tree;
    private readonly double[][] _chances;
    private readonly double[][] _utilities;

    public Expectation(Diagram diagram, int[] given, IEnumerable<int> utilities)
    {
        _diagram = diagram;

        // Any node that is no ancestor sums to 1.
        _nodes = diagram.Ancestry([.. given, .. utilities]);
        _tree = new CliqueTree(_nodes.ConvertAll(diagram.Family), given, diagram.Sizes);
        _chances = _tree.Allocate();
        _utilities = _tree.Allocate();
    }

    /// <summary>A table over the given variables, until the next <see cref="Compute"/>.</summary>
    public double[] Chances => _chances[_tree.Root];

    /// <summary>Laid out like <see cref="Chances"/>, and meaningless where that is 0.</summary>
    public double[] Utilities => _utilities[_tree.Root];

    /// <summary>A measure of the time that <see cref="Compute"/> takes.</summary>
    public long Work => _tree.Sizes.Sum(size => size + 10L);

    /// <summary>An agent's expected utility when every node follows its table.</summary>
    public static double Of(Diagram diagram, string agent) =>
        new Expectation(diagram, [], diagram.UtilitiesOf(agent)).Compute(diagram.Tables()).Utilities[0];

    /// <param name="tables">By node.</param>
    public Expectation Compute(double[][] tables)
    {
        Array.ForEach(_chances, table => Array.Fill(table, 1));
        Array.ForEach(_utilities, table => Array.Clear(table));
        for (var index = 0; index < _nodes.Count; index++)
        {
            var (clique, projection) = _tree.Scopes[index];
            if (_diagram[_nodes[index]].Kind == NodeKind.Utility)
            {
                projection.Add(_utilities[clique], tables[_nodes[index]]);
            }
            else
            {
                projection.Multiply(_chances[clique], tables[_nodes[index]]);
            }
        }

        for (var clique = 0; clique < _tree.Root; clique++)
        {
            var (width, (parent, projection)) = _tree.Steps[clique];
            SumOut(_chances[clique], _utilities[clique], width);
            projection.Multiply(_chances[parent], _chances[clique]);
            projection.Add(_utilities[parent], _utilities[clique]);
        }

        return this;
    }

    /// <summary>Leaves the message at the start of the two tables.</summary>
    private static void SumOut(double[] chances, double[] utilities, int width)
    {
        for (var row = 0; row < chances.Length / width; row++)
        {
            var chance = 0.0;
            var utility = 0.0;
            for (var entry = row * width; entry < (row + 1) * width; entry++)
            {
                chance += chances[entry];
                utility += chances[entry] * utilities[entry];
            }

            chances[row] = chance;
            utilities[row] = chance > 0 ? utility / chance : 0;
        }
    }
}
