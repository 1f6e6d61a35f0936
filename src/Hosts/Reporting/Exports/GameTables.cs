using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting.Exports;

/// <summary>The tables that are read from the stored games, in plan order.</summary>
internal static class GameTables
{
    private static readonly Column[] Place =
        [Column.Text("stage"), Column.Whole("generation"), Column.Whole("repetition"), Column.Whole("game")];

    public static Table Games(ExportSource source) => Tabulate(
        source,
        [
            Column.Whole("seat"), Column.Text("player"), Column.Text("opponent"), Column.Real("score"),
            Column.Text("outcome"), Column.Text("forfeit"), Column.Real("weight"),
        ],
        (block, game, weights) => Seats(block, game, weights));

    public static Table Moves(ExportSource source) => Tabulate(
        source,
        [Column.Whole("step"), Column.Whole("seat"), Column.Text("player"), Column.Text("move"), Column.Real("total")],
        (block, game, _) => Moves(source.Tell(block, game)));

    public static Table Happenings(ExportSource source) => Tabulate(
        source,
        [Column.Whole("happening"), Column.Text("text"), Column.Text("seen_by"), Column.Text("data")],
        (block, game, _) => Happenings(source.Tell(block, game)));

    private static Table Tabulate(
        ExportSource source, Column[] columns, Func<Block, PlayedGame, PairingWeights, IEnumerable<Cell[]>> rows)
    {
        return source.Tabulate([.. Place, .. columns], Rows);

        IEnumerable<Cell[]> Rows(TournamentResults tournament)
        {
            var row = new Cell[Place.Length + columns.Length];
            var weights = new List<PairingWeights>();
            foreach (var played in source.Blocks(tournament))
            {
                while (weights.Count <= played.Block.Generation)
                {
                    weights.Add(new PairingWeights(tournament.PairingsOf(weights.Count)));
                }

                (row[0], row[1]) = (tournament.StageOf(played.Block.Generation), played.Block.Generation + 1);
                foreach (var game in played.Games)
                {
                    (row[2], row[3]) = (game.Repetition, game.Number);
                    foreach (var cells in rows(played.Block, game, weights[^1]))
                    {
                        cells.CopyTo(row.AsSpan(Place.Length));
                        yield return row;
                    }
                }
            }
        }
    }

    /// <summary>As in the standings, a player's seats share one game's weight, and the best of them ranks it.</summary>
    private static IEnumerable<Cell[]> Seats(Block block, PlayedGame game, PairingWeights weights)
    {
        var (players, record) = (game.Players, game.Record);
        var ranks = new double[players.Count];
        var filled = new int[players.Count];
        var forfeited = record.Forfeited;
        for (var seat = 0; seat < players.Count; seat++)
        {
            var (best, hasForfeited) = (double.NegativeInfinity, false);
            foreach (var own in Pairing.SeatsOf(players, players[seat].Equals))
            {
                (best, hasForfeited) = (Math.Max(best, record.Scores[own]), hasForfeited || forfeited.Contains(own));
                filled[seat]++;
            }

            ranks[seat] = hasForfeited ? double.NegativeInfinity : best;
        }

        var top = ranks.Max();
        for (var seat = 0; seat < players.Count; seat++)
        {
            var isSoleWinner = filled[seat] < players.Count && ranks.AsSpan().Count(top) == filled[seat];
            var outcome = ranks[seat] < top || double.IsNegativeInfinity(top) ? "loss" : isSoleWinner ? "win" : "draw";
            var opponent = players.Count == 2 ? players[1 - seat] : null;
            var forfeit = forfeited.Contains(seat) ? ForfeitOf(record, seat) : null;
            var weight = weights.Of(players[seat], block) / filled[seat];
            yield return [seat, players[seat], opponent, record.Scores[seat], outcome, forfeit, weight];
        }
    }

    private static string ForfeitOf(GameRecord record, int seat) =>
        record.Forfeits.First(forfeit => forfeit.Seat == seat).Kind.Name();

    /// <summary>Noise may change a move of a repeated game, so there the rounds say what was played.</summary>
    private static IEnumerable<Cell[]> Moves(GameStory story)
    {
        var players = story.Game.Players;
        return story.Rounds is { Count: > 0 } rounds
            ? rounds.SelectMany(round => round.Moves.Select(
                Cell[] (move, seat) => [round.Round, seat, players[seat], move, round.Totals[seat]]))
            : story.Replay.Moves.Select(
                Cell[] (move) => [move.Step, move.Seat, players[move.Seat], move.Name, Cell.Missing]);
    }

    private static IEnumerable<Cell[]> Happenings(GameStory story)
    {
        var names = new Telling(story, seat: null).Names;
        return story.Replay.Story.Select(Cell[] (happening, index) =>
        [
            index,
            happening.Describe(names).Trim(),
            $"[{string.Join(',', Enumerable.Range(0, names.Count).Where(happening.Audience.Contains))}]",
            JsonCells.Of(happening.ToJson(), ColumnType.Text),
        ]);
    }
}
