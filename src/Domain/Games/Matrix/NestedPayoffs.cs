using System.Text.Json.Nodes;
using DistSim.Core.Input;
using DistSim.Games.Repeated;

namespace DistSim.Games.Matrix;

/// <summary>
/// A payoff table as a sweep file gives it: one level of lists for each seat's moves, and innermost a payoff for each
/// seat.
/// </summary>
/// <param name="MoveCounts">By seat.</param>
/// <param name="Values">In the order written, which is that of a <see cref="PayoffTable"/>.</param>
internal sealed record NestedPayoffs(int[] MoveCounts, double[] Values)
{
    private const int MinSeats = 2;
    private const int MaxSeats = 8;

    public int Seats => MoveCounts.Length;

    public static JsonObject Schema() => new()
    {
        ["title"] = "nested lists, with a payoff for each seat innermost",
        ["anyOf"] = new JsonArray([.. Enumerable.Range(MinSeats, MaxSeats - MinSeats + 1).Select(SchemaFor)]),
    };

    public static NestedPayoffs Read(Node table)
    {
        var moveCounts = MeasureFirstEntries(table);
        var values = new List<double>();
        ReadMoves(table, seat: 0, moveCounts, values);
        return new NestedPayoffs(moveCounts, [.. values]);
    }

    public JsonNode ToJson()
    {
        var level = Values.Select(value => (JsonNode)value);
        foreach (var length in MoveCounts.Append(Seats).Reverse())
        {
            level = level.Chunk(length).Select(items => new JsonArray(items));
        }

        return level.Single();
    }

    /// <summary>The first entry at each depth sets the shape that all the others must have.</summary>
    private static int[] MeasureFirstEntries(Node table)
    {
        var lengths = new List<int>();
        for (var node = table; node is ListNode list; node = list.Items[0])
        {
            lengths.Add(list.Items.Count > 0 ? list.Items.Count : throw list.Error("a list in payoffs is empty."));
        }

        var seats = lengths.Count - 1;
        return seats switch
        {
            < MinSeats => throw table.Error(
                "payoffs must be rows of cells, with a payoff for each seat in each cell, "
                + "as in [[[3, 3], [0, 5]], [[5, 0], [1, 1]]]."),
            > MaxSeats => throw table.Error($"payoffs is nested for {seats} seats, but the most is {MaxSeats}."),
            _ => [.. lengths[..seats]],
        };
    }

    private static void ReadMoves(Node node, int seat, int[] moveCounts, List<double> values)
    {
        if (seat == moveCounts.Length)
        {
            values.AddRange(ReadCell(node, moveCounts.Length));
            return;
        }

        var entries = node.AsList("this part of payoffs");
        if (entries.Count != moveCounts[seat])
        {
            throw node.Error(
                $"this list needs an entry for each move of seat {seat}. "
                + $"The first such list has {moveCounts[seat]}, but this one has {entries.Count}.");
        }

        foreach (var entry in entries)
        {
            ReadMoves(entry, seat + 1, moveCounts, values);
        }
    }

    private static IEnumerable<double> ReadCell(Node cell, int seats)
    {
        var payoffs = cell.AsList("a cell of payoffs");
        return payoffs.Count == seats
            ? payoffs.Select(ReadPayoff)
            : throw cell.Error(
                $"the table is nested for {seats} seats, so a cell needs {seats} payoffs, "
                + $"but this one has {payoffs.Count}.");
    }

    private static double ReadPayoff(Node node)
    {
        var payoff = node.AsNumber("a payoff");
        return Math.Abs(payoff) <= PayoffTable.MaxPayoff
            ? payoff
            : throw node.Mismatch("a payoff", FormattableString.Invariant($"within ±{PayoffTable.MaxPayoff:N0}"));
    }

    private static JsonObject SchemaFor(int seats)
    {
        var payoff = new JsonObject
        {
            ["type"] = new JsonArray("number", "string"),
            ["minimum"] = -PayoffTable.MaxPayoff,
            ["maximum"] = PayoffTable.MaxPayoff,
            ["pattern"] = "^[-+]?[0-9.]+ */ *[0-9.]+$",
        };
        var schema = new JsonObject
        {
            ["type"] = "array",
            ["minItems"] = seats,
            ["maxItems"] = seats,
            ["items"] = payoff,
        };
        for (var seat = 0; seat < seats; seat++)
        {
            schema = new JsonObject { ["type"] = "array", ["minItems"] = 1, ["items"] = schema };
        }

        return schema;
    }
}
