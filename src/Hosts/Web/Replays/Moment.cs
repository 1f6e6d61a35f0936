using DistSim.Core.Games;
using DistSim.Reporting;

namespace DistSim.Web.Replays;

/// <summary>
/// A game after some of its happenings, as one seat or an onlooker who sees everything knows it. Boards are drawn from
/// <see cref="Seen"/> alone, so a seat's view cannot show what was hidden from it.
/// </summary>
internal sealed class Moment
{
    /// <summary>The steps at which something was seen, after the step 0.</summary>
    private readonly List<int> _stops;

    private readonly int _reached;

    /// <param name="story">The game.</param>
    /// <param name="seat">Null to see everything.</param>
    /// <param name="step">Happenings so far, seen or not, so that a change of seat keeps the place.</param>
    public Moment(GameStory story, int? seat, int step)
    {
        (Story, Seat, Step) = (story, seat, step);
        Telling = new Telling(story, seat);
        Names = Telling.Names;
        _stops = [0, .. Enumerable.Range(1, End).Where(stop => Telling.IsSeen(At(stop)))];
        _reached = _stops.BinarySearch(step) is var found && found >= 0 ? found : ~found - 1;
    }

    public GameStory Story { get; }

    public Telling Telling { get; }

    public IReadOnlyList<string> Names { get; }

    public int? Seat { get; }

    public int Step { get; }

    public int End => Story.Replay.Story.Count;

    public int Previous => _stops[Math.Max(0, _reached - 1)];

    public int Next => _reached + 1 < _stops.Count ? _stops[_reached + 1] : End;

    /// <summary>The steps at which something has been seen so far.</summary>
    public IEnumerable<int> Stops => _stops.Skip(1).Take(_reached);

    public IEnumerable<Happening> Seen => Stops.Select(At);

    /// <summary>The happening that a step adds.</summary>
    public Happening At(int step) => Story.Replay.Story[step - 1];
}
