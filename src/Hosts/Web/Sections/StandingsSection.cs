using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Stopping;
using DistSim.Reporting;
using DistSim.Web.Charts;
using DistSim.Web.Markup;

namespace DistSim.Web.Sections;

/// <summary>A tournament's standings with their error bars, and its pairs as a heat map.</summary>
internal sealed class StandingsSection(TournamentResults tournament, Links? links)
{
    /// <summary>Of the best players. The table has them all.</summary>
    public const int MostCharted = 60;

    private const int MostPairings = 500;

    private readonly List<Standing> _standings = [.. tournament.Last.Standings];

    public static Html NoGames => Parts.Blank("No games yet", $"Results appear here as games are counted.");

    private string Cut => _standings.Count > MostCharted ? $" Only the best {MostCharted} players are drawn." : "";

    public Html Draw() => _standings.Count == 0 ? NoGames : Parts.Cards(Means(), Pairs(), Table(), Verdicts());

    private Html Means()
    {
        var rows = _standings.Take(MostCharted).Select(standing =>
            Estimate.Of(standing.Player, standing.Mean, standing.Margin95, GamesOf(standing.Player)));
        var note = tournament.IsFinished ? "" : " The tournament has not finished.";
        return new IntervalChart("Standings", "mean score", [.. rows])
            .Card($"Each player's mean score in a game, with its 95% interval.{Cut}{note}", _standings.Count > 16);
    }

    private Html Pairs()
    {
        var players = _standings.Take(MostCharted).Select(standing => standing.Player).ToList();
        List<Cell> cells =
        [
            .. from row in players.Index()
               from column in players.Index()
               let scores = tournament.Last.Pairs.GetValueOrDefault(new Pair(row.Item, column.Item))
               where scores is not null
               let about = $"{row.Item} against {column.Item}"
               select new Cell(row.Index, column.Index, scores.Mean, about, GamesOf(row.Item, column.Item)),
        ];
        var advice = links is null ? "" : " Choose a cell to see its games.";
        return cells.Count == 0
            ? Html.Empty
            : new HeatMap("Head to head", new Side("player", players), new Side("opponent", players), cells)
                .Card($"The row's mean score against the column.{Cut}{advice}");
    }

    private Html Table()
    {
        var decimals = Figures.DecimalsFor(_standings.Max(standing => standing.Margin95 ?? 0));
        var table = Parts.Table(
            "Standings",
            [">#", "Player", ">Mean", ">± 95%", ">Games", ">Wins", ">Draws", ">Losses", ">Forfeits"],
            _standings.Select((standing, index) => (Rank: index + 1, Standing: standing, standing.Tally)),
            row =>
            [
                $"{row.Rank}",
                Parts.Link(row.Standing.Player, GamesOf(row.Standing.Player)),
                $"{Wording.Fixed(row.Standing.Mean, decimals)}",
                $"{Wording.Fixed(row.Standing.Margin95, decimals)}",
                $"{Figures.Count(row.Tally.Scores.Count)}",
                $"{Figures.Count(row.Tally.Wins)}",
                $"{Figures.Count(row.Tally.Draws)}",
                $"{Figures.Count(row.Tally.Losses)}",
                Forfeits(row.Tally),
            ]);
        var forfeits = Html.Each(_standings, standing => Html.Each(
            standing.Tally.FirstForfeits.OfType<ForfeitExample>(), forfeit => FirstForfeit(standing.Player, forfeit)));
        return Parts.Card("All figures", $"{table}{forfeits}", isWide: true);
    }

    /// <summary>Of a sweep that stops its pairings early.</summary>
    private Html Verdicts()
    {
        var pairings = tournament.Last.Pairings.Values;
        var decimals = Figures.DecimalsFor(pairings.Max(pairing => pairing.Margin95) ?? 0);
        var table = Parts.Table(
            "Early stopping",
            ["Pairing", "Verdict", ">Repetitions", ">Difference", ">± 95%"],
            pairings.Take(MostPairings),
            pairing =>
            [
                $"{string.Join(" against ", pairing.Pairing.Players)}",
                $"{pairing.Verdict.Name()}",
                $"{Figures.Count(pairing.Repetitions)}",
                $"{Wording.Fixed(pairing.Difference.Mean, decimals)}",
                $"{Wording.Fixed(pairing.Margin95, decimals)}",
            ]);
        var note = Html.If(pairings.Count > MostPairings, $"The first {MostPairings} pairings.");
        return Html.If(pairings.Count > 0, Parts.Card("Early stopping", table, note, isWide: true));
    }

    private Html FirstForfeit(string player, ForfeitExample forfeit)
    {
        var game = Parts.Link($"game {forfeit.Game}", links?.Game(forfeit.Game));
        return $"""<p class="notice problem">{player} forfeited {game} ({forfeit.Kind.Name()}): {forfeit.Reason}</p>""";
    }

    private static Html Forfeits(PlayerTally tally)
    {
        var kinds = Enum.GetValues<ForfeitKind>()
            .Where(kind => tally.Forfeits[(int)kind] > 0)
            .Select(kind => $"{Figures.Count(tally.Forfeits[(int)kind])} {kind.Name()}");
        return kinds.Any() ? $"""<span class="bad">{string.Join(", ", kinds)}</span>""" : Html.Of($"0");
    }

    private string? GamesOf(string player, string? opponent = null) => links?.Games(tournament.Index, player, opponent);
}
