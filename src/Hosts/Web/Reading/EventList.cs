using System.Text.Json.Nodes;
using DistSim.Reporting;

namespace DistSim.Web.Reading;

/// <summary>A page of a sweep's decoded events. Pages follow places in the journal, so new events shift none.</summary>
internal sealed class EventList
{
    private const int PageSize = 50;

    public EventList(OpenSweep sweep, Query query)
    {
        Tournament = sweep.ChosenTournament(query);
        Players = sweep.Players(Tournament ?? 0);
        Player = query.OneOf("player", Players);
        Type = query.OneOf("type", Types);
        IsNewestFirst = query.OneOf("order", Orders) == "newest";
        After = query.Number("after", 0, long.MaxValue);

        var feed = new EventFeed(sweep.Store, sweep.Outline.Key);
        var headers = IsNewestFirst ? sweep.Store.Events.HeadersBefore(sweep.Outline.Key, After ?? long.MaxValue)
            : After is { } place ? feed.After(place)
            : feed.Stored();
        var filter = new EventFilter(Tournament, Player, Type is null ? [] : new HashSet<string> { Type }, false);
        var lines = new EventLines(sweep.Store.Events, sweep.Outline, sweep.Plans, filter);
        var found = headers
            .TakeWhile(_ => !query.Abandoned.IsCancellationRequested)
            .SelectMany(header => lines.For(header, withMoves: false), (header, line) => (header.Ordering, line))
            .Take(PageSize + 1)
            .ToList();
        Events = [.. found.Take(PageSize).Select(stored => stored.line)];
        Next = found.Count > PageSize ? found[PageSize - 1].Ordering : null;
    }

    public static IReadOnlyList<string> Orders { get; } = ["oldest", "newest"];

    /// <summary>Games have a list of their own.</summary>
    public static IEnumerable<string> Types => EventLines.Types.Except([EventLines.GamePlayed]);

    public int? Tournament { get; }

    public IReadOnlyList<string> Players { get; }

    public string? Player { get; }

    public string? Type { get; }

    public bool IsNewestFirst { get; }

    public long? After { get; }

    public IReadOnlyList<JsonObject> Events { get; }

    /// <summary>The <see cref="After"/> of the next page, if there is one.</summary>
    public long? Next { get; }
}
