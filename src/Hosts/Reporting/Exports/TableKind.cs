using DistSim.Core.Input;

namespace DistSim.Reporting.Exports;

/// <summary>One of the tables that a sweep can be exported as.</summary>
internal sealed record TableKind(string Name, string Row, Func<ExportSource, Table> Read)
{
    /// <summary>The first is the default.</summary>
    public static IReadOnlyList<TableKind> All { get; } =
    [
        new("games", "each seat of each game", GameTables.Games),
        new("moves", "each move", GameTables.Moves),
        new("happenings", "each line of each replay", GameTables.Happenings),
        new("standings", "each player of each tournament", ResultTables.Standings),
        new("pairs", "each player against each opponent", ResultTables.Pairs),
        new("metrics", "each figure of the learners and generations", ResultTables.Metrics),
    ];

    public static TableKind? Find(string name) =>
        All.FirstOrDefault(kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static TableKind Named(string name) =>
        Find(name) ?? throw new InputException(Spelling.Unknown("table", name, All.Select(kind => kind.Name)));
}
