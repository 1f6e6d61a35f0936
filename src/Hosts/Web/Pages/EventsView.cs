using System.Text.Json.Nodes;
using DistSim.Journal.Events;
using DistSim.Web.Markup;
using DistSim.Web.Reading;

namespace DistSim.Web.Pages;

/// <summary>The journal's events, filtered and paged. Each opens to show all that it holds.</summary>
internal static class EventsView
{
    private const int LongestSummary = 200;
    private const int MostListed = 4;

    public static Html Draw(OpenSweep sweep, Query query)
    {
        var list = new EventList(sweep, query);
        var path = sweep.Links.To("journal");
        var order = list.IsNewestFirst ? "newest" : null;
        var any = new Choice(null, "any");
        var filters = Parts.Filters(
            path,
            Parts.Select("Type", "type", list.Type, Choice.Among(EventList.Types).Prepend(any)),
            Parts.Select("Player", "player", list.Player, Choice.Among(list.Players).Prepend(any)),
            Parts.Number("Tournament", "tournament", list.Tournament, 0, sweep.Outline.Tournaments - 1),
            Parts.Select("Order", "order", order, [new(null, "oldest first"), new("newest", "newest first")]));
        var events = list.Events.Count == 0
            ? Parts.Blank("No such events", $"None has passed these filters.")
            : $"""<div class="card events">{Html.Each(list.Events, line => Event(line, sweep.Links))}</div>""";
        return $"""
            {filters}{events}
            {Parts.Pager(list.After is null ? null : After(null), list.Next is null ? null : After(list.Next))}
            """;

        string After(long? place) => Links.With(
            path,
            ("type", list.Type),
            ("player", list.Player),
            ("tournament", list.Tournament),
            ("order", order),
            ("after", place));
    }

    private static Html Event(JsonObject line, Links links)
    {
        var fields = line
            .Where(field => field.Key is not ("time" or "type" or "stream" or "sequence") && field.Value is not null)
            .Select(field => (Name: field.Key.Replace('_', ' '), Text: InWords(field.Value)))
            .Where(field => field.Text != "")
            .Select(field => $"{field.Name} {field.Text}");
        var summary = string.Join(" · ", fields);
        summary = summary.Length > LongestSummary ? summary[..LongestSummary] + "…" : summary;

        // A plan has a first game too, but that may never be played.
        var replay = (string?)line["type"] == nameof(BlockPlayed)
            ? Parts.Link("Its first game", links.Game((long)line["first_game"]!))
            : null;
        return $"""
            <details><summary><time>{((string)line["time"]!).Replace('T', ' ').TrimEnd('Z')}</time>
            <b>{(string?)line["type"]}</b><span>{summary}</span></summary>
            <pre class="source">{JsonText.Indented(line)}</pre>{replay}</details>
            """;
    }

    /// <summary>Without JSON's brackets and quotes, and with only the start of a long list.</summary>
    private static string InWords(JsonNode? value) => value switch
    {
        JsonArray items => Listed([.. items.Select(InWords)]),
        JsonObject fields => Listed([.. fields.Select(field => $"{field.Key}: {InWords(field.Value)}")]),
        _ => JsonText.Plain(value),
    };

    private static string Listed(List<string> items) =>
        string.Join(", ", items.Take(MostListed)) +
        (items.Count > MostListed ? $" and {Figures.Count(items.Count - MostListed)} more" : "");
}
