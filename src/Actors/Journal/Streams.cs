using System.Globalization;
using DistSim.Core.Sweeps;

namespace DistSim.Journal;

/// <summary>
/// The persistence ids. Numbers are padded, so that the journal's index keeps streams in plan order and finds the block
/// that holds any game.
/// </summary>
internal static class Streams
{
    public static StreamRange AllSweeps => StreamRange.Under("sweep/");

    public static string Sweep(string key) => $"sweep/{key}";

    public static string Progress(string key) => $"progress/{key}";

    public static string Tournament(string key, int tournament) => $"tournament/{key}/{tournament:D6}";

    public static string Match(string key, GameRange games) => $"{MatchesFrom(key, games.First)}+{games.Count}";

    public static string Check(string key, int tournament, int generation, int number) =>
        $"check/{key}/{tournament:D6}/{generation}/{number}";

    public static bool IsCheck(string stream) => stream.StartsWith("check/", StringComparison.Ordinal);

    public static string Learner(string key, int tournament, int learner) =>
        $"learner/{key}/{tournament:D6}/{learner:D3}";

    public static StreamRange SweepsWithKeyFrom(string prefix) => StreamRange.Under(Sweep(prefix));

    public static StreamRange Tournaments(string key) => StreamRange.Under($"tournament/{key}/");

    public static StreamRange Learners(string key) => StreamRange.Under($"learner/{key}/");

    public static StreamRange Learners(string key, int tournament) =>
        StreamRange.Under($"learner/{key}/{tournament:D6}/");

    /// <summary>The matches whose first game is among <paramref name="games"/>.</summary>
    public static StreamRange Matches(string key, GameRange games) =>
        new(MatchesFrom(key, games.First), MatchesFrom(key, games.End));

    /// <summary>Every stream of a sweep.</summary>
    public static StreamRange[] OfSweep(string key) =>
    [
        StreamRange.Only(Sweep(key)),
        StreamRange.Only(Progress(key)),
        Tournaments(key),
        StreamRange.Under($"match/{key}/"),
        StreamRange.Under($"check/{key}/"),
        Learners(key),
        .. SetAside(key),
    ];

    /// <summary>The key under which a run keeps plans and blocks while their forfeits are played again.</summary>
    public static string AsideKey(string key, long run) => $"{key}-{run}";

    public static bool IsAsideOf(string donor, string key) => donor.StartsWith($"{key}-", StringComparison.Ordinal);

    /// <summary>The streams under every <see cref="AsideKey"/> of a sweep.</summary>
    public static StreamRange[] SetAside(string key) =>
        [StreamRange.Under($"tournament/{key}-"), StreamRange.Under($"match/{key}-")];

    public static string KeyOf(string stream) => stream.Split('/')[1];

    public static GameRange GamesOf(string match) => match.Split('/', '+') is [_, _, var first, var count]
        ? new GameRange(Number(first, match), Number(count, match))
        : throw DamagedJournalException.InName(match);

    /// <summary>The tournament that a stream belongs to, or null for a sweep's own streams.</summary>
    public static int? TournamentOf(string stream, SweepOutline sweep) => stream.Split('/') switch
    {
        ["match", ..] => sweep.TournamentOf(GamesOf(stream).First),
        [_, _, var tournament, ..] => (int)Number(tournament, stream),
        _ => null,
    };

    private static string MatchesFrom(string key, long firstGame) => $"match/{key}/{firstGame:D16}";

    private static long Number(string digits, string stream) =>
        long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw DamagedJournalException.InName(stream);
}

/// <summary>The streams whose ids sort from <paramref name="From"/> to just before <paramref name="To"/>.</summary>
internal readonly record struct StreamRange(string From, string To)
{
    public static StreamRange Under(string prefix) => new(prefix, prefix + '~');

    public static StreamRange Only(string stream) => new(stream, stream + '!');
}
