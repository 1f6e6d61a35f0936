using System.Text.Json;
using System.Text.Json.Nodes;
using DistSim.Core.Learning;
using DistSim.Core.Play;
using DistSim.Core.Results;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting;

/// <summary>The results document. It is streamed, so the totals come after the tournaments.</summary>
internal static class ResultsJson
{
    private const int FlushBytes = 1 << 16;

    private static readonly string[] ForfeitNames = Array.ConvertAll(Enum.GetValues<ForfeitKind>(), ForfeitKinds.Name);

    public static void Write(Utf8JsonWriter json, SweepReport report, int? onlyTournament)
    {
        var totals = new Totals();
        json.WriteStartObject();
        json.WriteString("sweep", report.Outline.Id);
        json.WriteString("state", report.State);
        json.WriteString("failure", report.Status.Failure);
        json.WriteArray("tournaments", Chosen(), tournament => WriteTournament(json, report.Outline, tournament));
        json.WriteNumber("games", totals.Games);
        json.WriteNumber("skipped_games", totals.SkippedGames);
        json.WriteNumber("planned_games", report.Outline.Games);
        json.WriteNumber("resumed_games", report.Status.ResumedGames);
        json.WriteNumber("reused_games", totals.ReusedGames);
        json.WriteString("digest", totals.Digest.ToString());
        json.WriteArray("nodes", totals.GamesByNode, node =>
        {
            json.WriteString("address", node.Key);
            json.WriteNumber("games", node.Value);
        });
        json.WriteEndObject();

        IEnumerable<TournamentResults> Chosen()
        {
            foreach (var tournament in report.Tournaments())
            {
                totals.Add(tournament.Totals);
                if (tournament.Index == (onlyTournament ?? tournament.Index))
                {
                    yield return tournament;
                }
            }
        }
    }

    private static void WriteTournament(Utf8JsonWriter json, SweepOutline sweep, TournamentResults tournament)
    {
        json.WriteNumber("index", tournament.Index);
        json.WriteStartObject("parameters");
        foreach (var value in sweep.Point(tournament.Index))
        {
            json.WritePropertyName(value.Path);
            json.WriteRawValue(value.Json);
        }

        json.WriteEndObject();
        json.WriteBoolean("finished", tournament.IsFinished);
        json.WriteArray("standings", tournament.Last.Standings, standing => WriteStanding(json, standing));
        json.WriteArray("pairs", tournament.Last.SortedPairs, pair =>
        {
            json.WriteString("player", pair.Key.Player);
            json.WriteString("opponent", pair.Key.Opponent);
            json.WriteNumber("games", pair.Value.Count);
            json.WriteFigure("mean", pair.Value.Mean);
            json.WriteFigure("min", pair.Value.Min);
            json.WriteFigure("max", pair.Value.Max);
        });
        json.WriteArray("stopping", tournament.Last.Pairings.Values, pairing => WritePairing(json, pairing));
        json.WriteArray("metrics", tournament.Metrics, metric => WriteMetric(json, metric));
    }

    private static void WriteStanding(Utf8JsonWriter json, Standing standing)
    {
        json.WriteString("player", standing.Player);
        json.WriteNumber("games", standing.Tally.Scores.Count);
        json.WriteFigure("mean", standing.Mean);
        WriteInterval(json, standing.Mean, standing.Margin95);
        json.WriteNumber("wins", standing.Tally.Wins);
        json.WriteNumber("draws", standing.Tally.Draws);
        json.WriteNumber("losses", standing.Tally.Losses);
        json.WriteStartObject("forfeits");
        for (var kind = 0; kind < ForfeitNames.Length; kind++)
        {
            json.WriteNumber(ForfeitNames[kind], standing.Tally.Forfeits[kind]);
        }

        json.WriteEndObject();
        if (standing.Tally.FirstForfeits.OfType<ForfeitExample>().ToList() is [_, ..] forfeits)
        {
            WriteFirstForfeits(json, forfeits);
        }
    }

    private static void WriteFirstForfeits(Utf8JsonWriter json, List<ForfeitExample> forfeits)
    {
        json.WriteStartArray("first_forfeits");
        foreach (var forfeit in forfeits)
        {
            json.WriteStartObject();
            json.WriteString("kind", forfeit.Kind.Name());
            json.WriteNumber("game", forfeit.Game);
            json.WriteString("reason", forfeit.Reason);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WritePairing(Utf8JsonWriter json, PairingTally pairing)
    {
        json.WritePropertyName("players");
        new JsonArray([.. pairing.Pairing.Players]).WriteTo(json);
        json.WriteNumber("repetitions", pairing.Repetitions);
        json.WriteString("verdict", pairing.Verdict.Name());
        json.WriteFigure("difference", pairing.Difference.Mean);
        WriteInterval(json, pairing.Difference.Mean, pairing.Margin95);
    }

    private static void WriteInterval(Utf8JsonWriter json, double mean, double? margin95)
    {
        if (margin95 is not { } margin)
        {
            json.WriteNull("ci95");
            return;
        }

        json.WriteStartArray("ci95");
        json.WriteFigureValue(mean - margin);
        json.WriteFigureValue(mean + margin);
        json.WriteEndArray();
    }

    private static void WriteMetric(Utf8JsonWriter json, Metric metric)
    {
        json.WriteString("name", metric.Name);
        json.WritePropertyName("labels");
        metric.Labels.WriteTo(json);
        json.WriteFigure("value", metric.Value);
    }

    /// <summary>Writes an array with an object for each item.</summary>
    private static void WriteArray<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
