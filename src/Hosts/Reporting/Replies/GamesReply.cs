using System.ComponentModel;
using DistSim.Core.Play;
using DistSim.Core.Results;

namespace DistSim.Reporting.Replies;

/// <summary>A page of games.</summary>
internal sealed record GamesReply(
    IEnumerable<GameReply> Games,
    [property: Description("Where the next page begins. Null on the last.")] long? Next) : Reply;

/// <summary>How a game ended.</summary>
internal sealed record GameReply(
    long Game,
    long Repetition,
    [property: Description("By seat, as the scores are.")] IReadOnlyList<string> Players,
    double?[] Scores,
    [property: Description("Such as `seat 1: timeout`. Null if there are none.")] IEnumerable<string>? Forfeits) : Reply
{
    public static GameReply Of(PlayedGame game) => new(
        game.Number,
        game.Repetition,
        game.Players,
        Fields.Figures(game.Record.Scores),
        game.Record.Forfeits is [] ? null : game.Record.Forfeits.Select(f => $"seat {f.Seat}: {f.Kind.Name()}"));
}
