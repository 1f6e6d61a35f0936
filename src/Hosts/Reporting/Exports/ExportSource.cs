using System.Text.Json.Nodes;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;

namespace DistSim.Reporting.Exports;

/// <summary>The part of a sweep that is exported, read one tournament and one block at a time.</summary>
/// <param name="Sweeps">Its journal.</param>
/// <param name="Report">Its results.</param>
/// <param name="Tell">Plays a stored game again. Only the tables of moves and happenings call it.</param>
internal sealed record ExportSource(SweepStore Sweeps, SweepReport Report, Func<Block, PlayedGame, GameStory> Tell)
{
    /// <summary>Null for all.</summary>
    public int? OnlyTournament { get; init; }

    /// <summary>Whether rows begin with the sweep's id, so that several sweeps' tables can be stacked.</summary>
    public bool NamesSweep { get; init; }

    /// <summary>Those that every table begins with, before the grid's.</summary>
    public IReadOnlyList<Column> KeyColumns =>
        NamesSweep ? [Column.Text("sweep"), Column.Whole("tournament")] : [Column.Whole("tournament")];

    public IEnumerable<TournamentResults> Tournaments() =>
        OnlyTournament is { } only ? [Report.Tournament(only)] : Report.Tournaments();

    /// <summary>The blocks that the results count, so that rows add up even while the sweep is played.</summary>
    public IEnumerable<PlayedBlock> Blocks(TournamentResults tournament)
    {
        var sweep = Report.Outline;
        var settled = new GameRange(sweep.FirstGames[tournament.Index], tournament.SettledGames);
        var games = 0L;
        var stored = tournament.Ahead.Prepend(settled).SelectMany(range => Sweeps.Blocks(sweep.Key, range));
        foreach (var block in stored.Select(SweepStore.Unpack))
        {
            using var records = block.Records;
            games += records.Count;
            yield return block;
        }

        if (games != tournament.Totals.Games)
        {
            throw new JournalException(
                $"tournament {tournament.Index} of {sweep.Id} counts {Figures.Count(tournament.Totals.Games, "game")}" +
                $", but the journal holds {Figures.Count(games)}. 'distsim verify' says what is damaged.");
        }
    }

    /// <summary>A table whose rows begin with their tournament and its point of the grid.</summary>
    /// <param name="columns">Those that follow.</param>
    /// <param name="rows">One tournament's cells for them.</param>
    public Table Tabulate(IReadOnlyList<Column> columns, Func<TournamentResults, IEnumerable<Cell[]>> rows)
    {
        List<Column> leading = [.. KeyColumns];
        var keys = leading.Count;
        foreach (var axis in Report.Outline.Axes)
        {
            var type = axis.Values.Select(json => JsonCells.TypeOf(JsonNode.Parse(json))).Aggregate(JsonCells.Widen);
            leading.Add(new Column(axis.Path, type).ApartFrom(leading.Concat(columns), "grid."));
        }

        return new Table([.. leading, .. columns], Rows());

        IEnumerable<Cell[]> Rows()
        {
            var row = new Cell[leading.Count + columns.Count];
            foreach (var tournament in Tournaments())
            {
                Cell[] key = NamesSweep ? [Report.Outline.Id, tournament.Index] : [tournament.Index];
                key.CopyTo(row, 0);
                foreach (var (axis, value) in Report.Outline.Point(tournament.Index).Index())
                {
                    row[keys + axis] = JsonCells.Of(JsonNode.Parse(value.Json), leading[keys + axis].Type);
                }

                foreach (var cells in rows(tournament))
                {
                    cells.CopyTo(row.AsSpan(leading.Count));
                    yield return row;
                }
            }
        }
    }
}
