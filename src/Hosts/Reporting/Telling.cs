using System.Text.Json.Nodes;
using DistSim.Core.Games;
using DistSim.Core.Play;

namespace DistSim.Reporting;

/// <summary>A game's story as lines or as JSON: all of it, or what one seat saw.</summary>
internal sealed class Telling(GameStory story, int? seat)
{
    private readonly IReadOnlyList<string> _players = story.Game.Players;
    private readonly GameRecord _record = story.Game.Record;

    /// <summary>By seat. Where a player fills several seats, its name alone would not say which is meant.</summary>
    public IReadOnlyList<string> Names => field ??= _players.Distinct().Count() == _players.Count
        ? _players
        : [.. _players.Select((player, index) => $"{player}@{index}")];

    public IEnumerable<DecisionNotes> Notes => story.Replay.Notes.Where(notes => notes.Seat == (seat ?? notes.Seat));

    public IEnumerable<string> Lines()
    {
        var names = Names;
        yield return string.Join(", ", _players.Select((player, index) => $"seat {index}: {player}"));

        var notes = Notes.ToLookup(decision => decision.Happenings);
        foreach (var (index, happening) in story.Replay.Story.Index())
        {
            foreach (var decision in notes[index])
            {
                foreach (var note in decision.Notes)
                {
                    var values = string.Join(' ', note.Values.Select(Figures.Short));
                    yield return $"  {names[decision.Seat]} notes {note.Name}: {values}";
                }
            }

            foreach (var line in IsSeen(happening) ? happening.Describe(names).Split('\n') : [])
            {
                yield return line;
            }
        }

        foreach (var forfeit in _record.Forfeits)
        {
            yield return $"{names[forfeit.Seat]} forfeits ({forfeit.Kind.Name()}): {forfeit.Reason}";
        }

        var scores = names.Zip(_record.Scores, (name, score) => $"{name} {score + 0.0}");
        yield return $"Scores: {string.Join(", ", scores)}";
    }

    public JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["game"] = story.Game.Number,
            ["tournament"] = story.Block.Tournament,
            ["generation"] = story.Block.Generation + 1,
            ["repetition"] = story.Game.Repetition,
            ["players"] = new JsonArray([.. _players]),
            ["scores"] = new JsonArray([.. _record.Scores.Select(JsonFigures.Of)]),
            ["forfeits"] = new JsonArray([.. _record.Forfeits.Select(ToJson)]),
        };
        if (story.Rounds is { } rounds)
        {
            json["moves"] = new JsonArray([.. rounds.Select(round => new JsonArray([.. round.Moves]))]);
        }
        else
        {
            json["happenings"] = new JsonArray([.. story.Replay.Story.Where(IsSeen).Select(ToJson)]);
        }

        json["notes"] = new JsonArray([.. Notes.SelectMany(decision => decision.Notes, ToJson)]);
        return json;
    }

    public bool IsSeen(Happening happening) => seat is not { } only || happening.Audience.Contains(only);

    private JsonObject ToJson(Happening happening) => new()
    {
        ["text"] = happening.Describe(Names),
        ["seen_by"] = new JsonArray([.. Enumerable.Range(0, _players.Count).Where(happening.Audience.Contains)]),
        ["data"] = happening.ToJson(),
    };

    private static JsonObject ToJson(Forfeit forfeit) => new()
    {
        ["seat"] = forfeit.Seat,
        ["kind"] = forfeit.Kind.Name(),
        ["step"] = forfeit.Step,
        ["reason"] = forfeit.Reason,
    };

    private static JsonObject ToJson(DecisionNotes decision, Note note) => new()
    {
        ["seat"] = decision.Seat,
        ["decision"] = decision.Decision,
        ["name"] = note.Name,
        ["values"] = new JsonArray([.. note.Values.Select(JsonFigures.Of)]),
    };
}
