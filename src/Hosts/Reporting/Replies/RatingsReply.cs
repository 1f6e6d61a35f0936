using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using DistSim.Core.Input;
using DistSim.Core.Ratings;

namespace DistSim.Reporting.Replies;

/// <summary>One tournament's players, rated in three ways.</summary>
internal sealed record RatingsReply(
    [property: Description("By Elo, the best first.")] IEnumerable<RatingReply> Ratings,
    double? Alpha,
    [property: AllowedValues("leads", "payoffs", null)] string? AlphaRankBasis,
    bool Cyclic,
    [property: Description("Players of whom each beats the next, and the last the first.")] IReadOnlyList<string> Cycle,
    IReadOnlyList<string> Warnings) : Reply
{
    public static RatingsReply Of(RatingList list) => new(
        list.Ratings.Select(RatingReply.Of),
        list.AlphaRanking?.Alpha,
        list.AlphaRanking?.Fitness.Name(),
        Cyclic: list.Cycle.Count > 0,
        list.Cycle,
        list.Warnings);
}

internal sealed record RatingReply(
    string Player, double? Elo, double?[] Ci95, double? NashWeight, double? NashAverage, double? AlphaRank)
{
    public static RatingReply Of(Rating rating) => new(
        rating.Player,
        rating.Elo,
        Fields.Interval(rating.Elo, rating.Margin95)!,
        rating.NashWeight,
        rating.NashAverage,
        rating.AlphaRank);
}
