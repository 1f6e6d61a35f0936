using DistSim.Core.Input;
using DistSim.Core.Ratings;
using DistSim.Web.Charts;
using DistSim.Web.Markup;

namespace DistSim.Web.Sections;

/// <summary>A tournament's players rated by Elo, Nash averaging and α-rank.</summary>
internal static class RatingsSection
{
    public static Html Draw(RatingList list)
    {
        if (list.Ratings.Count == 0)
        {
            return Parts.Blank("No ratings", $"{string.Join(' ', list.Warnings)}");
        }

        var elo = list.Ratings
            .Take(StandingsSection.MostCharted)
            .Select(rating => Estimate.Of(rating.Player, rating.Elo, rating.Margin95));
        var chart = new IntervalChart("Elo ratings", "Elo", [.. elo])
            .Card($"Bradley-Terry strengths from who finished ahead of whom, with 95% intervals.");
        var warnings = Html.Each(list.Warnings, warning => Parts.Notice(warning));
        return $"{warnings}{Parts.Cards(chart, AlphaRank(list), Table(list))}";
    }

    private static Html AlphaRank(RatingList list)
    {
        List<Estimate> shares =
        [
            .. list.Ratings
                .Where(rating => rating.AlphaRank is not null)
                .Select(rating => Estimate.Of(rating.Player, rating.AlphaRank!.Value))
                .OrderByDescending(share => share.Value)
                .Take(StandingsSection.MostCharted),
        ];
        return shares.Count == 0
            ? Html.Empty
            : new IntervalChart("α-rank", "share of time", shares) { HasBars = true }
                .Card($"How long each player holds a population that evolves by {list.AlphaRanking!.Fitness.Name()}.");
    }

    private static Html Table(RatingList list)
    {
        var decimals = Figures.DecimalsFor(list.Ratings.Max(rating => -rating.NashAverage ?? 0) / 10);
        var table = Parts.Table(
            "Ratings",
            [">#", "Player", ">Elo", ">± 95%", ">Nash average", ">Nash weight", ">α-rank"],
            list.Ratings.Index(),
            row =>
            [
                $"{row.Index + 1}",
                $"{row.Item.Player}",
                $"{Wording.Fixed(row.Item.Elo, 0)}",
                $"{Wording.Fixed(row.Item.Margin95, 0)}",
                $"{Wording.Fixed(row.Item.NashAverage, decimals)}",
                $"{Wording.Fixed(row.Item.NashWeight, 3)}",
                $"{Wording.Fixed(row.Item.AlphaRank, 3)}",
            ]);
        return Parts.Card(
            "All ratings",
            table,
            $"""
            The Nash average is a player's lead over the hardest mixture of players, so the best have 0.
            {list.AlphaRanking?.Note}
            """,
            isWide: true);
    }
}
