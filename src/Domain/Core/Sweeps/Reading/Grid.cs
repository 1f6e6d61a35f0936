using System.Globalization;
using DistSim.Core.Input;

namespace DistSim.Core.Sweeps.Reading;

/// <summary>The settings that a sweep varies. Each combination of their values is one tournament.</summary>
internal sealed class Grid
{
    public const int MaxPoints = 100_000;

    private readonly List<(ScalarNode Path, IReadOnlyList<Node> Values)> _settings = [];

    public Grid(Node? grid)
    {
        foreach (var (path, values) in grid?.AsMapping("grid").Entries ?? [])
        {
            _settings.Add((path, ReadValues(path.Text, values)));
            if ((long)Count * _settings[^1].Values.Count > MaxPoints)
            {
                throw TooLarge(path, _settings.Aggregate(1m, (points, setting) => points * setting.Values.Count));
            }

            Count *= _settings[^1].Values.Count;
        }

        Axes = _settings.ConvertAll(setting =>
            new GridAxis(setting.Path.Text, [.. setting.Values.Select(value => value.ToJson().ToJsonString())]));
    }

    public int Count { get; } = 1;

    public IReadOnlyList<GridAxis> Axes { get; }

    public ScalarNode? Find(string path) => _settings
        .Select(setting => setting.Path)
        .FirstOrDefault(key => key.Text.Equals(path, StringComparison.OrdinalIgnoreCase));

    /// <summary>The sweep as it would read with one point's values written into it.</summary>
    public MappingNode Apply(MappingNode sweep, IReadOnlyList<GridValue> point) => _settings
        .Zip(point, (setting, value) => new GridPath(setting.Path, setting.Values[value.Index]))
        .Aggregate(sweep, (edited, path) => path.WriteInto(edited));

    private static IReadOnlyList<Node> ReadValues(string path, Node values) => values switch
    {
        ListNode { Items.Count: > 0 } list => list.Items,
        ListNode => throw values.Error($"the grid has no values for {path}."),
        MappingNode range => ReadRange(range.Allow("from", "to", "step")),
        _ => throw values.Mismatch($"the grid's {path}", "a list, or a range with from, to and step"),
    };

    /// <summary>
    /// Steps in decimal arithmetic, so that the third step of 0.1 is 0.3 and the last one lands on the end.
    /// </summary>
    private static List<Node> ReadRange(MappingNode range)
    {
        var from = ReadDecimal(range.Require("from", "a range"), "from");
        var to = ReadDecimal(range.Require("to", "a range"), "to");
        var step = range.Find("step") is { } given ? ReadDecimal(given, "step") : 1;
        if (Math.Abs(step) < 1e-12m || (to != from && (to < from) != (step < 0)))
        {
            throw range.Error("this range's step never leads from its start to its end.");
        }

        // The allowance keeps the end of a range whose step is a rounded fraction.
        var count = Math.Floor(((to - from) / step) + 1e-9m) + 1;
        if (count > MaxPoints)
        {
            throw TooLarge(range, count);
        }

        return
        [
            .. Enumerable.Range(0, (int)count)
                .Select(index => from + (index * step))
                .Select(value => Math.Abs(value - to) < Math.Abs(step) * 1e-9m ? to : value)
                .Select(value => new ScalarNode(range.Position, value.ToString("G29", CultureInfo.InvariantCulture))),
        ];
    }

    private static decimal ReadDecimal(Node node, string what) =>
        node.AsNumber(what) is var number && Math.Abs(number) < 1e15
            ? (decimal)number
            : throw node.Mismatch(what, "below 10^15 in size");

    private static InputException TooLarge(Node place, decimal points) =>
        place.Error(FormattableString.Invariant($"the grid has {points:N0} points, and the limit is {MaxPoints:N0}."));
}
