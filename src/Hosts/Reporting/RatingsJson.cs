using System.Text.Json.Nodes;
using DistSim.Core.Input;
using DistSim.Core.Ratings;

namespace DistSim.Reporting;

/// <summary>One tournament's part of the ratings document.</summary>
internal static class RatingsJson
{
    public static JsonObject Of(RatingList list) => new()
    {
        ["ratings"] = new JsonArray([.. list.Ratings.Select(ToJson)]),
        ["alpha"] = list.AlphaRanking?.Alpha,
        ["alpha_rank_basis"] = list.AlphaRanking?.Fitness.Name(),
        ["cyclic"] = list.Cycle.Count > 0,
        ["cycle"] = new JsonArray([.. list.Cycle]),
        ["warnings"] = new JsonArray([.. list.Warnings]),
    };

    private static JsonObject ToJson(Rating rating) => new()
    {
        ["player"] = rating.Player,
        ["elo"] = JsonFigures.Of(rating.Elo),
        ["ci95"] = new JsonArray(
            JsonFigures.Of(rating.Elo - rating.Margin95), JsonFigures.Of(rating.Elo + rating.Margin95)),
        ["nash_weight"] = JsonFigures.Of(rating.NashWeight),
        ["nash_average"] = JsonFigures.Of(rating.NashAverage),
        ["alpha_rank"] = JsonFigures.Of(rating.AlphaRank),
    };
}
