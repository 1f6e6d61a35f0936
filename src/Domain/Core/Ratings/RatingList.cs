using DistSim.Core.Results;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace DistSim.Core.Ratings;

/// <summary>One player's ratings. The last three are null unless every two players met.</summary>
/// <param name="Player">Its name.</param>
/// <param name="Elo">Its Bradley-Terry strength on the Elo scale.</param>
/// <param name="Margin95">Half the width of that strength's 95% interval.</param>
/// <param name="NashWeight">Its share of the equilibrium.</param>
/// <param name="NashAverage">Its lead over the equilibrium, which is 0 for the best.</param>
/// <param name="AlphaRank">Its share of time under α-rank.</param>
internal sealed record Rating(
    string Player, double Elo, double Margin95, double? NashWeight, double? NashAverage, double? AlphaRank);

/// <summary>What a user may choose about α-rank. By default both follow from the scores.</summary>
internal sealed record RatingSettings(double? Alpha = null, Fitness? Fitness = null);

/// <summary>A tournament's players, rated in three ways from their head-to-head results.</summary>
/// <param name="Ratings">By Elo, the best first.</param>
/// <param name="AlphaRanking">Null where it was not worked out.</param>
/// <param name="Cycle">Players of whom each beats the next, and the last the first. Empty if there are none.</param>
/// <param name="Warnings">Sentences on what the figures cannot be trusted for.</param>
internal sealed record RatingList(
    IReadOnlyList<Rating> Ratings,
    AlphaRanking? AlphaRanking,
    IReadOnlyList<string> Cycle,
    IReadOnlyList<string> Warnings)
{
    public const double MeanElo = 1500;

    private const double Normal975 = 1.959964;

    private const string OneRepetition = "One repetition does not show how the games share their luck, so Elo's " +
        "intervals take them as independent, and may be too narrow.";

    private static readonly double EloPerLogit = 400 / Math.Log(10);

    /// <param name="tally">A tournament's results.</param>
    /// <param name="blocks">The games that it counts, in plan order. Of many, only the first are read.</param>
    /// <param name="settings">For α-rank.</param>
    /// <exception cref="Input.InputException">There are more than <see cref="Crosstable.MaxPlayers"/>.</exception>
    public static RatingList Of(Tally tally, IEnumerable<PlayedBlock> blocks, RatingSettings settings)
    {
        if (tally.Pairs.Keys.All(pair => pair.Player == pair.Opponent))
        {
            return new RatingList([], null, [], ["No two players have met, so there is nothing to rate."]);
        }

        var table = new Crosstable(tally);
        var weights = Weights(tally, table);
        var points = table.Map(pair => pair.Wins + (pair.Draws / 2.0)).PointwiseMultiply(weights);
        points.SetDiagonal(new double[table.Count]);
        var fit = new BradleyTerry(points);
        var errors = new StrengthErrors(fit, table, weights).Measure(tally, blocks);
        var margins = errors?.Select(error => error.Margin(risk: 0.05)!.Value).ToArray()
            ?? [.. Normal975 * fit.Errors];
        var ratings = table.Players.Select((player, index) => new Rating(
            player,
            MeanElo + (EloPerLogit * fit.Strengths[index]),
            EloPerLogit * margins[index],
            NashWeight: null,
            NashAverage: null,
            AlphaRank: null));

        var cycle = FindCycle(table);
        var warnings = Warn(table, fit, cycle, tally.Seats).Concat(errors is null ? [OneRepetition] : []);
        var list = new RatingList([.. ratings], AlphaRanking: null, cycle, [.. warnings]);
        list = table.Strangers.Any() ? list : list.WithMeans(table, AlphaRanking.Of(table, tally.Seats, settings));
        return list with { Ratings = [.. list.Ratings.OrderByDescending(rating => Math.Round(rating.Elo, 6))] };
    }

    /// <summary>
    /// What a duel of each pair counts for. Where pairings stop early, each pair weighs as if none had, or else the
    /// strengths would depend on which pairs happened to play longest.
    /// </summary>
    private static Matrix<double> Weights(Tally tally, Crosstable table)
    {
        // The duels within one game of n equal players vary (n + 1) / 3 times as much as separate ones would.
        var weight = 3.0 / (Math.Max(tally.Seats, 2) + 1);
        if (tally.Pairings.Count == 0)
        {
            return table.Map(_ => weight);
        }

        var repetitions = tally.Pairings.Values.Average(pairing => pairing.Repetitions);
        var games = table.Map(_ => 0);
        foreach (var pairing in tally.Pairings.Keys)
        {
            foreach (var (player, opponent) in table.PairsIn(pairing))
            {
                games[player, opponent] += pairing.Rotations * repetitions;
            }
        }

        return games.PointwiseMultiply(table.Map(pair => weight / pair.Count));
    }

    private RatingList WithMeans(Crosstable table, AlphaRanking ranking)
    {
        var means = table.Map(pair => pair.Mean);
        var leads = means - means.Transpose();
        var equilibrium = NashAveraging.Equilibrium(leads);
        var averages = leads * equilibrium;
        var ratings = Ratings.Select((rating, index) => rating with
        {
            NashWeight = equilibrium[index],
            NashAverage = equilibrium[index] > 0 ? 0 : Math.Min(averages[index], 0),
            AlphaRank = ranking.Masses[index],
        });
        return this with { Ratings = [.. ratings], AlphaRanking = ranking };
    }

    /// <summary>
    /// One player beats another if it won all their games, or more of them than luck explains: a sign test at 5% over
    /// all the pairs.
    /// </summary>
    private static List<string> FindCycle(Crosstable table)
    {
        var threshold = -Normal.InvCDF(0, 1, 0.05 / table.Count / (table.Count - 1));
        var beats = new Digraph(table.Count, (player, opponent) => table[player, opponent] is { } pair
            && (pair.Wins == pair.Count || pair.Wins - pair.Losses > threshold * Math.Sqrt(pair.Wins + pair.Losses)));
        return beats.FindCycle().ConvertAll(player => table.Players[player]);
    }

    private static IEnumerable<string> Warn(Crosstable table, BradleyTerry fit, List<string> cycle, int seats)
    {
        if (cycle.Count > 0)
        {
            yield return $"The results are cyclic: {cycle[0]} beats " +
                $"{string.Join(", which beats ", [.. cycle.Skip(1), cycle[0]])}. No single order describes them, " +
                "and Elo depends on who else took part.";
        }

        if (fit.HasAddedDraws)
        {
            yield return "Some players won or lost all their games against the rest, so each player was given one " +
                "more draw to keep Elo finite. Those gaps grow with the number of games.";
        }

        if (fit.Groups > 1)
        {
            yield return $"The players form {fit.Groups} groups that never met. Elo compares only within a group.";
        }

        if (table.Strangers.FirstOrDefault() is { Player: not null } strangers)
        {
            yield return $"Nash averaging and α-rank need every pair, but {strangers.Player} and " +
                $"{strangers.Opponent} have not met. A round robin gives them.";
        }

        if (seats > 2)
        {
            yield return $"A game has {seats} seats, and counts as a duel between every two players at the table. " +
                "The ratings hold for the company that they had here.";
        }
    }
}
