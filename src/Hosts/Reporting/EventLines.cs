using System.Globalization;
using System.Text.Json.Nodes;
using DistSim.Core.Stopping;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;
using DistSim.Reporting.Replies;
using Google.Protobuf;

namespace DistSim.Reporting;

/// <summary>Which lines <c>distsim journal</c> prints. No types means all of them.</summary>
internal sealed record EventFilter(int? Tournament, string? Player, IReadOnlySet<string> Types, bool WithGames)
{
    public bool Allows(string type) => Types.Count == 0 || Types.Contains(type);

    public bool Allows(IEnumerable<string> players) => Player is null || players.Contains(Player);
}

/// <summary>Decodes stored events into JSON objects, one for each line of <c>distsim journal</c>.</summary>
internal sealed class EventLines(EventStore events, SweepOutline sweep, StoredPlans plans, EventFilter filter)
{
    /// <summary>Not an event, but one game unpacked from its block.</summary>
    public const string GamePlayed = nameof(GamePlayed);

    public static IReadOnlyList<string> Types { get; } =
    [
        nameof(SweepDefined), nameof(SweepFilesStored), nameof(SweepOrdered), nameof(SweepStarted), nameof(SweepPaused),
        nameof(SweepCancelled), nameof(SweepFailed), nameof(SweepFinished), nameof(TournamentsCounted),
        nameof(GenerationFinished), nameof(BlockPlayed), GamePlayed, nameof(ModelPublished), nameof(WorkAttempted),
        nameof(WorkAbandoned), nameof(PairingsJudged), nameof(GenerationPlanned), nameof(BlocksCut), nameof(BotsJudged),
    ];

    public IEnumerable<JsonObject> For(EventHeader header, bool withMoves)
    {
        var tournament = Streams.TournamentOf(header.Stream, sweep);
        var hasGames = filter.WithGames && header.Type == nameof(BlockPlayed) && filter.Allows(GamePlayed);
        if ((filter.Tournament ?? tournament) != tournament || !(filter.Allows(header.Type) || hasGames))
        {
            yield break;
        }

        var stored = events.Read(header);
        if (!filter.Allows(PlayersIn(stored)))
        {
            yield break;
        }

        if (filter.Allows(header.Type))
        {
            yield return Line(header.Type, header, tournament, Fields(stored));
        }

        if (hasGames)
        {
            var played = SweepStore.Unpack(new StoredEvent<BlockPlayed>(header, (BlockPlayed)stored));
            foreach (var game in played.Games.Where(game => filter.Allows(game.Players)))
            {
                Reply told = withMoves ? ReplayReply.Of(GameStory.Tell(plans, played.Block, game)) : GameReply.Of(game);
                yield return Line(GamePlayed, header, tournament, told.ToJson());
            }
        }
    }

    private static JsonObject Line(string type, EventHeader header, int? tournament, JsonObject fields)
    {
        fields.Remove("tournament");
        fields.Insert(0, "type", type);
        fields.Insert(1, "time", header.Time.ToString("yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture));
        fields.Insert(2, "stream", header.Stream);
        fields.Insert(3, "sequence", header.Sequence);
        fields.Insert(4, "tournament", tournament);
        return fields;
    }

    private static IEnumerable<string> PlayersIn(IMessage stored) => stored switch
    {
        BlockPlayed block => block.Segments.SelectMany(segment => segment.Players).Distinct(),
        GenerationPlanned planned => planned.Players.Select(player => player.Name),
        GenerationFinished finished => finished.Results.Tally.Players.Select(player => player.Name),
        PairingsJudged judged => judged.Results.Tally.Players.Select(player => player.Name),
        _ => [],
    };

    private JsonObject Fields(IMessage stored) => stored switch
    {
        SweepDefined defined => new()
        {
            ["sweep"] = sweep.Id,
            ["tournaments"] = sweep.Tournaments,
            ["games"] = sweep.Games,
            ["revisions"] = ToJson(defined.Revisions.OrderBy(part => part.Key, StringComparer.Ordinal), r => r),
        },
        SweepFilesStored files => new()
        {
            ["path"] = files.Path,
            ["seed"] = files.HasSeed ? files.Seed : null,
            ["files"] = new JsonArray([.. files.Files.Keys]),
            ["text"] = files.Text,
        },
        SweepOrdered ordered => new() { ["resumed_games"] = ordered.GamesFoundDone },
        SweepStarted started => new() { ["run"] = started.Run },
        SweepFailed failed => new() { ["run"] = failed.Run, ["reason"] = failed.Reason },
        SweepFinished end => new() { ["digest"] = end.Digest, ["most_live_tournaments"] = end.MostLiveTournaments },
        TournamentsCounted counted => new() { ["tournaments"] = new JsonArray([.. counted.Tournaments]) },
        GenerationPlanned planned => new()
        {
            ["generation"] = planned.Generation + 1,
            ["first_game"] = planned.FirstGame,
            ["games"] = planned.Repetitions * planned.Rotations.Sum(),
            ["pairings"] = planned.Rotations.Count,
            ["repetitions"] = planned.Repetitions,
            ["game"] = planned.Rules.Kind,
            ["revision"] = planned.Rules.Revision,
            ["settings"] = planned.Rules.YamlSettings,
            ["players"] = new JsonArray([.. PlayersIn(planned)]),
            ["band_width"] = planned.BandWidth,
        },
        BotsJudged judged => new() { ["benched"] = new JsonArray([.. judged.Benched.Select(bot => bot.Player)]) },
        BlocksCut cut => new()
        {
            ["blocks"] = cut.Games.Count,
            ["games"] = cut.Games.Sum(),
            ["first_games"] = new JsonArray([.. cut.FirstGames]),
            ["sizes"] = new JsonArray([.. cut.Games]),
        },
        GenerationFinished finished => new()
        {
            ["generation"] = finished.Results.Generation + 1,
            ["games"] = finished.Results.Tally.Games,
            ["skipped_games"] = finished.Results.SkippedGames,
            ["means"] = ToJson(
                finished.Results.Tally.ToTally().Standings.Select(row => KeyValuePair.Create(row.Player, row.Mean)),
                JsonFigures.Of),
        },
        PairingsJudged { Results: var results } => new()
        {
            ["generation"] = results.Generation + 1,
            ["repetitions"] = results.Tally.Pairings.Max(pairing => pairing.Difference.Count),
            ["stopped"] = results.Tally.Pairings.Count(pairing => (Verdict)pairing.Verdict != Verdict.Undecided),
            ["pairings"] = results.Tally.Pairings.Count,
        },
        BlockPlayed block => new()
        {
            ["generation"] = block.Generation + 1,
            ["first_game"] = block.FirstGame,
            ["games"] = block.Tally.Games,
            ["bytes"] = block.CalculateSize(),
            ["node"] = block.Node,
            ["players"] = new JsonArray([.. PlayersIn(block)]),
        },
        ModelPublished model => new()
        {
            ["generation"] = model.Generation + 1,
            ["learner"] = model.Learner,
            ["version"] = model.Version,
            ["kind"] = model.Kind,
        },
        WorkAttempted attempted => new() { ["run"] = attempted.Run },
        _ => [],
    };

    private static JsonObject ToJson<T>(IEnumerable<KeyValuePair<string, T>> entries, Func<T, JsonNode?> convert) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Key, convert(entry.Value))));
}
