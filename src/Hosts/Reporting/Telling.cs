using DistSim.Core.Games;
using DistSim.Core.Play;

namespace DistSim.Reporting;

/// <summary>A game's story for a reader: all of it, or what one seat saw.</summary>
internal sealed class Telling(GameStory story, int? seat)
{
    private readonly IReadOnlyList<string> _players = story.Game.Players;
    private readonly GameRecord _record = story.Game.Record;

    public IReadOnlyList<string> Names => field ??= NamesOf(_players);

    public IEnumerable<DecisionNotes> Notes => story.Replay.Notes.Where(notes => notes.Seat == (seat ?? notes.Seat));

    /// <summary>By seat. Where a player fills several seats, its name alone would not say which is meant.</summary>
    public static IReadOnlyList<string> NamesOf(IReadOnlyList<string> players) =>
        players.Distinct().Count() == players.Count
            ? players
            : [.. players.Select((player, index) => $"{player}@{index}")];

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

    public bool IsSeen(Happening happening) => seat is not { } only || happening.Audience.Contains(only);
}
