using DistSim.Core.Comparisons;
using DistSim.Core.Input;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Events;

namespace DistSim.Reporting;

/// <summary>Compares players and grid points on the stored games of each tournament's last generation.</summary>
internal sealed class SweepComparer(
    SweepStore sweeps, SweepReport report, double confidence, CancellationToken interrupted)
{
    public const int MaxComparisons = 100_000;

    private readonly SweepReport _report = report.UpToFirstGap();
    private readonly SortedSet<string> _players = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _warnings = new(StringComparer.Ordinal);
    private readonly List<Comparison> _comparisons = [];

    /// <summary>Sentences on what the comparisons cannot be trusted for.</summary>
    public IReadOnlyCollection<string> Warnings => _warnings;

    /// <param name="named">Two players; or one, to set against each other one; or none, for every two.</param>
    /// <param name="tournament">Null for each tournament.</param>
    /// <param name="onlyHeadToHead">Whether only the games count in which both played.</param>
    public List<Comparison> Players(IReadOnlyList<string> named, int? tournament, bool onlyHeadToHead)
    {
        foreach (var results in tournament is { } index ? [_report.Tournament(index)] : _report.Tournaments())
        {
            var ranked = Enter(results, named);
            var pairs = named switch
            {
                _ when named.Except(ranked).Any() => [],
                [var first, var second] => [new Pair(first, second)],
                [var first] => ranked.Where(other => other != first).Select(other => new Pair(first, other)),
                _ => ranked.SelectMany((first, rank) => ranked.Skip(rank + 1).Select(next => new Pair(first, next))),
            };
            _comparisons.AddRange(Open(results).Compare(WithinLimit(pairs), onlyHeadToHead));
            if (named.Count == 2 && _comparisons is [.., var last] && last.First.Tournament == results.Index)
            {
                WarnIfReversed(last, results.Last);
            }
        }

        return Conclude(named, onlyHeadToHead
            ? "the players never met. Leave out --head-to-head to compare them on shared opponents."
            : "no two of these players met, or faced the same opponent.");
    }

    /// <param name="named">The players whose scores are compared, or none for all.</param>
    /// <param name="tournament">Null for each tournament but the baseline.</param>
    /// <param name="baseline">The tournament whose scores are subtracted.</param>
    public List<Comparison> Points(IReadOnlyList<string> named, int? tournament, int baseline)
    {
        var baseResults = _report.Tournament(baseline);
        var (basePlayers, baseField) = (Enter(baseResults, named), Open(baseResults));
        var others = Enumerable.Range(0, _report.Outline.Tournaments).Where(index => index == (tournament ?? index));
        foreach (var results in others.Where(index => index != baseline).Select(_report.Tournament))
        {
            var players = Enter(results, named).Intersect(basePlayers).Intersect(named is [] ? basePlayers : named);
            _comparisons.AddRange(Open(results).Compare(baseField, WithinLimit(players)));
        }

        return Conclude(named, "no player has games at two of these grid points.");
    }

    /// <summary>Notes who played and what to warn of, and returns the players with the best first.</summary>
    private List<string> Enter(TournamentResults results, IReadOnlyList<string> named)
    {
        var ranked = results.Last.Standings.Select(standing => standing.Player).ToList();
        _players.UnionWith(ranked);
        if (!results.IsFinished)
        {
            _warnings.Add("Not all games have been played. Looking again and again until one side leads misleads.");
        }

        if (results.Last.Pairings.Count > 0)
        {
            _warnings.Add("Pairings could stop early on these same games, which biases their means. " +
                "The intervals are wider to allow for that.");
        }

        foreach (var player in named is [] ? ranked : ranked.Intersect(named))
        {
            if (results.Last.Players[player].Forfeits.Sum() > 0)
            {
                _warnings.Add($"{player} forfeited games, which count as they were scored.");
            }
        }

        return ranked;
    }

    /// <summary>Outside zero-sum games, a player often does better than one who beats it.</summary>
    private void WarnIfReversed(Comparison comparison, Tally tally)
    {
        var (first, second) = (comparison.First.Player, comparison.Second.Player);
        if (comparison.Finding != Finding.Unclear
            && tally.Pairs.TryGetValue(new Pair(first, second), out var meetings)
            && (meetings.Mean - tally.Pairs[new Pair(second, first)].Mean) * comparison.Difference.Value < 0)
        {
            _warnings.Add("In their games against each other the means are the other way round. --head-to-head " +
                "compares those games alone.");
        }
    }

    private List<T> WithinLimit<T>(IEnumerable<T> subjects)
    {
        var room = MaxComparisons - _comparisons.Count;
        return subjects.Take(room + 1).ToList() is var taken && taken.Count <= room
            ? taken
            : throw new InputException(FormattableString.Invariant(
                $"that makes more than {MaxComparisons:N0} comparisons. Name a player, or a tournament."));
    }

    private PlayedField Open(TournamentResults results)
    {
        var games = results.LastGames;
        games = games with { First = _report.Outline.FirstGames[results.Index] + games.First };
        var field = new Field(Blocks(games).SelectMany(stored => stored.Event.ToSegments()), results.Last.Pairings);
        if (field.Games != results.Last.Games)
        {
            throw new JournalException(
                $"tournament {results.Index} counted {results.Last.Games} games, but the journal holds {field.Games}.");
        }

        return new PlayedField(
            results.Index,
            field,
            isWanted => Blocks(games)
                .Where(stored => stored.Event.ToSegments().Exists(segment => isWanted(segment.Pairing)))
                .Select(SweepStore.Unpack));
    }

    private IEnumerable<StoredEvent<BlockPlayed>> Blocks(GameRange games)
    {
        foreach (var stored in sweeps.Blocks(_report.Outline.Key, games))
        {
            interrupted.ThrowIfCancellationRequested();
            yield return stored;
        }
    }

    private List<Comparison> Conclude(IReadOnlyList<string> named, string whyNone)
    {
        if (_players.Count == 0)
        {
            throw new JournalException($"{_report.Outline.Id} has no games to compare yet.");
        }

        if (named.Except(_players).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"{_report.Outline.Id}: {Spelling.Unknown("player", unknown, _players)}");
        }

        return _comparisons.Count > 0
            ? _comparisons.ConvertAll(each => each with { Confidence = confidence, Family = _comparisons.Count })
            : throw new InputException($"there is nothing to compare: {whyNone}");
    }
}
