using DistSim.Core.Play;

namespace DistSim.Reporting.Exports;

/// <summary>The tables that hold what <c>distsim results</c> prints. They read no game.</summary>
internal static class ResultTables
{
    public static Table Standings(ExportSource source) => source.Tabulate(
        [
            Column.Whole("generation"), Column.Whole("rank"), Column.Text("player"), Column.Whole("games"),
            Column.Real("mean"), Column.Real("ci95_low"), Column.Real("ci95_high"),
            Column.Whole("wins"), Column.Whole("draws"), Column.Whole("losses"),
            .. Enum.GetValues<ForfeitKind>().Select(kind => Column.Whole($"forfeits_{kind.Name()}")),
            Column.Flag("finished"),
        ],
        tournament => tournament.Last.Standings.Select(Cell[] (standing, index) =>
        [
            tournament.LastGeneration + 1, index + 1, standing.Player, standing.Tally.Scores.Count,
            standing.Mean,
            standing.Mean - (standing.Margin95 ?? double.NaN),
            standing.Mean + (standing.Margin95 ?? double.NaN),
            standing.Tally.Wins, standing.Tally.Draws, standing.Tally.Losses,
            .. standing.Tally.Forfeits.Select(count => (Cell)count),
            tournament.IsFinished,
        ]));

    public static Table Pairs(ExportSource source) => source.Tabulate(
        [
            Column.Whole("generation"), Column.Text("player"), Column.Text("opponent"), Column.Whole("games"),
            Column.Real("mean"), Column.Real("min"), Column.Real("max"),
            Column.Whole("wins"), Column.Whole("draws"), Column.Whole("losses"),
        ],
        tournament => tournament.Last.SortedPairs.Select(Cell[] (pair) =>
        [
            tournament.LastGeneration + 1, pair.Key.Player, pair.Key.Opponent, pair.Value.Count,
            pair.Value.Mean, pair.Value.Min, pair.Value.Max,
            pair.Value.Wins, pair.Value.Draws, pair.Value.Losses,
        ]));

    /// <summary>Each label gets a column, so the metrics are read twice: for their labels, then for rows.</summary>
    public static Table Metrics(ExportSource source)
    {
        var labels = new OrderedDictionary<string, ColumnType>
        {
            ["stage"] = ColumnType.Text,
            ["generation"] = ColumnType.Whole,
            ["learner"] = ColumnType.Text,
        };
        var counts = new Dictionary<int, int>();
        foreach (var tournament in source.Tournaments())
        {
            counts[tournament.Index] = tournament.Metrics.Count;
            foreach (var (label, value) in tournament.Metrics.SelectMany(metric => metric.Labels))
            {
                var type = JsonCells.TypeOf(value);
                labels[label] = JsonCells.Widen(labels.GetValueOrDefault(label, type), type);
            }
        }

        List<Column> columns = [Column.Text("metric"), Column.Real("value")];
        foreach (var (label, type) in labels)
        {
            var column = new Column(label, type).ApartFrom(columns.Concat(source.KeyColumns), "label.");
            columns.Insert(columns.Count - 2, column);
        }

        return source.Tabulate(columns, Rows);

        // A metric that a running sweep has added meanwhile might have a label with no column.
        IEnumerable<Cell[]> Rows(TournamentResults tournament) => tournament.Metrics
            .Take(counts[tournament.Index])
            .Select(Cell[] (metric) =>
            [
                .. labels.Select(label => JsonCells.Of(metric.Labels[label.Key], label.Value)),
                metric.Name,
                metric.Value,
            ]);
    }
}
