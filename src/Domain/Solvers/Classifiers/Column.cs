namespace DistSim.Solvers.Classifiers;

/// <summary>A feature as the trainers see it, with <paramref name="Fill"/> in place of each missing value.</summary>
internal sealed record Column(int Feature, float Fill, float[] Values)
{
    /// <summary>
    /// A feature with gaps becomes two columns, filled from below and from above, so that each split learns on which
    /// side the gaps belong. Any other is filled with its median, should a gap turn up later. Constant columns go.
    /// </summary>
    public static Column[] AllOf(Examples examples) =>
    [
        .. Enumerable.Range(0, examples.Features)
            .SelectMany(feature => Of(examples, feature))
            .Where(column => column.Values.AsSpan().ContainsAnyExcept(column.Values[0])),
    ];

    /// <summary>A split on this column, restated on the feature that it came from.</summary>
    public Split SplitAt(float threshold, int low, int high) => new(Feature, threshold, Fill <= threshold, low, high);

    private static IEnumerable<Column> Of(Examples examples, int feature)
    {
        var values = Enumerable.Range(0, examples.Count).Select(row => examples.Row(row)[feature]).ToArray();
        var known = Array.FindAll(values, value => !float.IsNaN(value));
        Array.Sort(known);
        float[] fills = known switch
        {
            [] => [],
            _ when known.Length == values.Length => [known[known.Length / 2]],
            _ => [Beyond(known[0], -1), Beyond(known[^1], 1)],
        };
        return fills.Select(fill =>
            new Column(feature, fill, Array.ConvertAll(values, value => float.IsNaN(value) ? fill : value)));
    }

    private static float Beyond(float end, int direction) =>
        Math.Clamp(end + (direction * Math.Max(1, Math.Abs(end))), float.MinValue, float.MaxValue);
}
