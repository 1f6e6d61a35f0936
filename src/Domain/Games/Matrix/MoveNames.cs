using System.Text.Json.Nodes;
using DistSim.Core.Input;

namespace DistSim.Games.Matrix;

/// <summary>The names of a table's moves as a sweep file gives them: one list for all seats, or one for each.</summary>
internal sealed class MoveNames
{
    private readonly Node _source;
    private readonly bool _areShared;
    private readonly NameList[] _lists;

    public MoveNames(Node source)
    {
        var items = source.AsList("moves");
        _source = source;
        _areShared = items is not [ListNode, ..];
        _lists = _areShared ? [ReadList(source)] : [.. items.Select(ReadList)];
    }

    public static JsonObject Schema() => new()
    {
        ["title"] = "a list of names, or one such list for each seat",
        ["anyOf"] = new JsonArray(
            ListSchema(),
            new JsonObject { ["type"] = "array", ["minItems"] = 2, ["items"] = ListSchema() }),
    };

    /// <summary>The names by seat, once they are found to fit a table.</summary>
    public string[][] For(int[] moveCounts)
    {
        if (!_areShared && _lists.Length != moveCounts.Length)
        {
            throw _source.Error(
                $"moves needs a list for each of the table's {moveCounts.Length} seats, but it has {_lists.Length}.");
        }

        return [.. moveCounts.Select((count, seat) => _lists[_areShared ? 0 : seat].For(seat, count))];
    }

    public JsonNode ToJson() =>
        _areShared ? _lists[0].ToJson() : new JsonArray([.. _lists.Select(list => list.ToJson())]);

    private static NameList ReadList(Node list)
    {
        var names = new List<string>();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in list.AsList("a seat's moves"))
        {
            var name = item.AsText("a move's name");
            names.Add(seen.Add(name) ? name : throw item.Error($"the move {Spelling.Quote(name)} is named twice."));
        }

        return new NameList(list, [.. names]);
    }

    private static JsonObject ListSchema() => new()
    {
        ["type"] = "array",
        ["minItems"] = 1,
        ["uniqueItems"] = true,
        ["items"] = new JsonObject { ["type"] = new JsonArray("string", "number", "boolean") },
    };

    private sealed record NameList(Node Source, string[] Names)
    {
        public string[] For(int seat, int count) => Names.Length == count
            ? Names
            : throw Source.Error($"seat {seat} has {count} moves in payoffs, but this list names {Names.Length}.");

        public JsonArray ToJson() => new([.. Names]);
    }
}
