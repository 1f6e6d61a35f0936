using System.ComponentModel;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using DistSim.Core.Games;
using DistSim.Core.Play;

namespace DistSim.Reporting.Replies;

/// <summary>One game, move by move.</summary>
internal sealed record ReplayReply(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Sweep,
    long Game,
    int Tournament,
    [property: Description("From 1.")] int Generation,
    long Repetition,
    [property: Description("By seat, as the scores are.")] IReadOnlyList<string> Players,
    double?[] Scores,
    IEnumerable<ForfeitReply> Forfeits,
    [property: Description("In a repeated game: each round's, by seat.")]
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    IEnumerable<IReadOnlyList<string>>? Moves,
    [property: Description("In any other game.")]
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    IEnumerable<HappeningReply>? Happenings,
    IEnumerable<NoteReply> Notes) : Reply
{
    /// <param name="story">The game.</param>
    /// <param name="seat">Whose view of it, or null for all of it.</param>
    /// <param name="sweep">Its sweep's id, unless the document around it says that.</param>
    public static ReplayReply Of(GameStory story, int? seat = null, string? sweep = null)
    {
        var (game, rounds, telling) = (story.Game, story.Rounds, new Telling(story, seat));
        var seen = story.Replay.Story.Where(telling.IsSeen);
        return new ReplayReply(
            sweep,
            game.Number,
            story.Block.Tournament,
            story.Block.Generation + 1,
            game.Repetition,
            game.Players,
            Fields.Figures(game.Record.Scores),
            game.Record.Forfeits.Select(ForfeitReply.Of),
            rounds?.Select(round => round.Moves),
            rounds is null ? seen.Select(happening => HappeningReply.Of(happening, telling.Names)) : null,
            telling.Notes.SelectMany(decision => decision.Notes, NoteReply.Of));
    }
}

internal sealed record ForfeitReply(int Seat, string Kind, int Step, string Reason)
{
    public static ForfeitReply Of(Forfeit forfeit) =>
        new(forfeit.Seat, forfeit.Kind.Name(), forfeit.Step, forfeit.Reason);
}

internal sealed record HappeningReply(string Text, IEnumerable<int> SeenBy, JsonObject Data)
{
    public static HappeningReply Of(Happening happening, IReadOnlyList<string> names) => new(
        happening.Describe(names),
        Enumerable.Range(0, names.Count).Where(happening.Audience.Contains),
        happening.ToJson());
}

internal sealed record NoteReply(int Seat, int Decision, string Name, double?[] Values)
{
    public static NoteReply Of(DecisionNotes decision, Note note) =>
        new(decision.Seat, decision.Decision, note.Name, Fields.Figures(note.Values));
}
