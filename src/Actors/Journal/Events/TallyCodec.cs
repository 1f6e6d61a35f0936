using System.Text.Json.Nodes;
using DistSim.Core.Learning;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Statistics;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Journal.Events;

/// <summary>Converts results to and from their stored form.</summary>
internal static class TallyCodec
{
    public static ResultsData ToData(this GenerationResults results) => new()
    {
        Generation = results.Generation,
        Blocks = results.Blocks,
        SkippedGames = results.SkippedGames,
        ReusedGames = results.ReusedGames,
        Looks = results.Looks,
        Tally = results.Tally.ToData(),
        GamesByNode = { results.GamesByNode },
    };

    public static GenerationResults ToResults(this ResultsData data) => new(data.Generation)
    {
        Blocks = data.Blocks,
        SkippedGames = data.SkippedGames,
        ReusedGames = data.ReusedGames,
        Looks = data.Looks,
        Tally = data.Tally.ToTally(),
        GamesByNode = new(data.GamesByNode, StringComparer.Ordinal),
    };

    /// <summary>Equal tallies give equal data, whatever order they were filled in.</summary>
    public static TallyData ToData(this Tally tally)
    {
        var names = tally.Players.Keys.Order(StringComparer.Ordinal).ToList();
        var indices = names.Index().ToDictionary(name => name.Item, name => name.Index);
        var pairs = tally.SortedPairs.Select(pair => new PairData
        {
            Player = indices[pair.Key.Player],
            Opponent = indices[pair.Key.Opponent],
            Scores = ToData(pair.Value),
            Wins = pair.Value.Wins,
            Draws = pair.Value.Draws,
        });
        return new TallyData
        {
            Games = tally.Games,
            Digest = tally.Digest.ToString(),
            Seats = tally.Seats,
            Players = { names.Select(name => ToData(name, tally.Players[name])) },
            Pairs = { pairs },
            Pairings = { tally.Pairings.Values.Select(ToData) },
        };
    }

    public static Tally ToTally(this TallyData data)
    {
        var tally = new Tally { Games = data.Games, Digest = Digest.Parse(data.Digest), Seats = data.Seats };
        foreach (var player in data.Players)
        {
            tally.Players[player.Name] = ToTally(player);
        }

        foreach (var pair in data.Pairs)
        {
            var names = new Pair(data.Players[pair.Player].Name, data.Players[pair.Opponent].Name);
            tally.Pair(names).Add(ToScores(pair.Scores), pair.Wins, pair.Draws);
        }

        foreach (var pairing in data.Pairings.Select(ToTally))
        {
            tally.Pairings[pairing.Pairing] = pairing;
        }

        return tally;
    }

    public static MetricData ToData(this Metric metric) =>
        new() { Name = metric.Name, JsonLabels = metric.Labels.ToJsonString(), Value = metric.Value };

    public static Metric ToMetric(this MetricData data) =>
        new(data.Name, data.Value) { Labels = JsonNode.Parse(data.JsonLabels)!.AsObject() };

    private static PlayerData ToData(string name, PlayerTally player) => new()
    {
        Name = name,
        Scores = ToData(player.Scores),
        Wins = player.Wins,
        Draws = player.Draws,
        Losses = player.Losses,
        Forfeits = { player.Forfeits },
        FirstForfeits = { player.FirstForfeits.OfType<ForfeitExample>().Select(ToData) },
        Repetitions = player.Repetitions.Count,
        RepetitionMean = player.Repetitions.Mean,
        RepetitionSquares = player.Repetitions.Squares,
        OpenOffset = player.Open.Offset,
        OpenTotals = { player.Open.Layers is [var rounded, ..] ? rounded : [] },
        OpenRemainders = { player.Open.Layers.Skip(1).SelectMany(layer => layer) },
        OpenGames = CommonGames(player.Open),
        OpenGamesEach = { CommonGames(player.Open) == 0 ? player.Open.Games : [] },
    };

    /// <summary>The games that every repetition has, or 0 if they differ.</summary>
    private static int CommonGames(RepetitionTotals open) =>
        open.Games is [var first, ..] && open.Games.All(games => games == first) ? first : 0;

    private static PlayerTally ToTally(PlayerData data)
    {
        var player = new PlayerTally
        {
            Scores = ToScores(data.Scores),
            Wins = data.Wins,
            Draws = data.Draws,
            Losses = data.Losses,
            Forfeits = [.. data.Forfeits],
            FirstForfeits = FirstForfeits(data),
            Repetitions = new Moments(data.Repetitions, data.RepetitionMean, data.RepetitionSquares),
        };
        if (data.OpenTotals.Count is > 0 and var width)
        {
            int[] games = [.. data.OpenGames > 0 ? Enumerable.Repeat(data.OpenGames, width) : data.OpenGamesEach];
            player.Open.Add(data.OpenOffset, games, [data.OpenTotals, .. data.OpenRemainders.Chunk(width)]);
        }

        return player;
    }

    private static ForfeitExampleData ToData(ForfeitExample forfeit) =>
        new() { Kind = (int)forfeit.Kind, Game = forfeit.Game, Reason = forfeit.Reason };

    private static ForfeitExample?[] FirstForfeits(PlayerData data)
    {
        var firsts = new ForfeitExample?[data.Forfeits.Count];
        foreach (var first in data.FirstForfeits.Where(forfeit => (uint)forfeit.Kind < firsts.Length))
        {
            firsts[first.Kind] = new ForfeitExample((ForfeitKind)first.Kind, first.Game, first.Reason);
        }

        return firsts;
    }

    private static PairingData ToData(PairingTally pairing) => new()
    {
        Players = { pairing.Pairing.Players },
        Rotations = pairing.Pairing.Rotations,
        Scores = { pairing.Scores.Select(ToData) },
        Difference = ToData(pairing.Difference),
        Verdict = (int)pairing.Verdict,
    };

    private static PairingTally ToTally(PairingData data) => new(
        new Pairing([.. data.Players], data.Rotations), [.. data.Scores.Select(ToMoments)], ToMoments(data.Difference))
    {
        Verdict = (Verdict)data.Verdict,
    };

    private static MomentsData ToData(Moments moments) =>
        new() { Count = moments.Count, Mean = moments.Mean, Squares = moments.Squares };

    private static Moments ToMoments(MomentsData data) => new(data.Count, data.Mean, data.Squares);

    private static ScoresData ToData(Scores scores) =>
        new() { Count = scores.Count, SumParts = { scores.Sum.Parts.ToArray() }, Min = scores.Min, Max = scores.Max };

    private static Scores ToScores(ScoresData data)
    {
        var scores = new Scores { Count = data.Count, Min = data.Min, Max = data.Max };
        scores.Sum.Add([.. data.SumParts]);
        return scores;
    }
}
