using DistSim.Core.Comparisons;
using DistSim.Core.Input;
using DistSim.Core.Results;

namespace DistSim.Reporting.Comparing;

/// <summary>Compares players, grid points or sweeps, as one family whose intervals hold together.</summary>
internal sealed class SweepComparer(ComparedSweep sweep, double confidence)
{
    public const int MaxComparisons = 100_000;

    private readonly List<Comparison> _comparisons = [];

    public Caveats Caveats { get; } = new();

    /// <param name="named">Two players; or one, to set against each other one; or none, for every two.</param>
    /// <param name="tournament">Null for each tournament.</param>
    /// <param name="onlyHeadToHead">Whether only the games count in which both played.</param>
    public List<Comparison> Players(IReadOnlyList<string> named, int? tournament, bool onlyHeadToHead)
    {
        foreach (var results in tournament is { } index ? [sweep.Report.Tournament(index)] : sweep.Report.Tournaments())
        {
            var ranked = Enter(sweep, results, named);
            var pairs = named switch
            {
                _ when named.Except(ranked).Any() => [],
                [var first, var second] => [new Pair(first, second)],
                [var first] => ranked.Where(other => other != first).Select(other => new Pair(first, other)),
                _ => ranked.SelectMany((first, rank) => ranked.Skip(rank + 1).Select(next => new Pair(first, next))),
            };
            _comparisons.AddRange(sweep.Open(results).Compare(WithinLimit(pairs), onlyHeadToHead));
            if (named.Count == 2 && _comparisons is [.., var last] && last.First.Tournament == results.Index)
            {
                Caveats.OfReversal(last, results.Last);
            }
        }

        sweep.Require(named);
        return Conclude(onlyHeadToHead
            ? "the players never met. Leave out --head-to-head to compare them on shared opponents."
            : "no two of these players met, or faced the same opponent.");
    }

    /// <param name="named">The players whose scores are compared, or none for all.</param>
    /// <param name="tournament">Null for each tournament but the baseline.</param>
    /// <param name="baseline">The tournament whose scores are subtracted.</param>
    public List<Comparison> Points(IReadOnlyList<string> named, int? tournament, int baseline)
    {
        var baseResults = sweep.Report.Tournament(baseline);
        var (basePlayers, baseField) = (Enter(sweep, baseResults, named), sweep.Open(baseResults));
        var others = Enumerable.Range(0, sweep.Outline.Tournaments).Where(index => index == (tournament ?? index));
        foreach (var results in others.Where(index => index != baseline).Select(sweep.Report.Tournament))
        {
            var players = Enter(sweep, results, named).Intersect(basePlayers);
            players = named is [] ? players : players.Intersect(named);
            _comparisons.AddRange(sweep.Open(results).Compare(baseField, WithinLimit(players)));
        }

        sweep.Require(named);
        return Conclude("no player has games at two of these grid points.");
    }

    /// <param name="other">The sweep whose scores are subtracted.</param>
    /// <param name="named">A player, and then its name in the other sweep if that differs; or none, for all.</param>
    /// <param name="tournament">Null for each tournament that has a counterpart there.</param>
    public List<Comparison> Sweeps(ComparedSweep other, IReadOnlyList<string> named, int? tournament)
    {
        var (ownName, otherName) = (named.Take(1).ToList(), named.TakeLast(1).ToList());
        var matches = WithinLimit(Counterparts.Find(sweep, other, tournament, MaxComparisons));
        foreach (var match in matches)
        {
            var (here, there) = (sweep.Report.Tournament(match.Here), other.Report.Tournament(match.There));
            var (own, others) = (Enter(sweep, here, ownName), Enter(other, there, otherName));
            var players = named is [] ? own.Select(name => new Pair(name, name)) : [new Pair(named[0], named[^1])];
            CompareAcross(
                here, other, there, players.Where(pair => own.Contains(pair.Player) && others.Contains(pair.Opponent)));
        }

        sweep.Require(ownName);
        other.Require(otherName, named.Count == 1 ? " If it has another name there, give that as well." : "");
        if (tournament is null)
        {
            NoteUnmatched(sweep, matches.Select(match => match.Here));
            NoteUnmatched(other, matches.Select(match => match.There));
        }

        return Conclude(named is []
            ? "no player faced the same opponents in both sweeps."
            : $"{named[0]} faced no opponent in {sweep.Outline.Id} that {named[^1]} faced in {other.Outline.Id}.");
    }

    private void CompareAcross(
        TournamentResults here, ComparedSweep other, TournamentResults there, IEnumerable<Pair> players)
    {
        var (ownField, otherField) = (sweep.Open(here), other.Open(there));
        var ownPlan = sweep.TryPlan(here.Index, here.LastGeneration);
        var otherPlan = other.TryPlan(there.Index, there.LastGeneration);
        var overlaps = WithinLimit(players
            .Select(pair => Overlap.Of(ownField.Field[pair.Player], otherField.Field[pair.Opponent]))
            .OfType<Overlap>());
        overlaps.ForEach(overlap => Caveats.OfOverlap(overlap, ownPlan, otherPlan));
        _comparisons.AddRange(ownField.Compare(otherField, overlaps.ConvertAll(overlap => overlap.Contrast)));
    }

    private void NoteUnmatched(ComparedSweep of, IEnumerable<int> matched)
    {
        if (matched.Distinct().Count() is var count && count < of.Outline.Tournaments)
        {
            Caveats.Add(
                $"The other sweep has a match for only {Figures.Count(count)} of the " +
                $"{Figures.Count(of.Outline.Tournaments)} tournaments of {of.Outline.Id}. The rest are left out.");
        }
    }

    /// <summary>Notes what to warn of, and returns the players with the best first.</summary>
    private List<string> Enter(ComparedSweep of, TournamentResults results, IReadOnlyList<string> named)
    {
        var ranked = of.Rank(results);
        Caveats.OfTournament(results, named is [] ? ranked : ranked.Intersect(named));
        return ranked;
    }

    private List<T> WithinLimit<T>(IEnumerable<T> subjects)
    {
        var room = MaxComparisons - _comparisons.Count;
        return subjects.Take(room + 1).ToList() is var taken && taken.Count <= room
            ? taken
            : throw new InputException(FormattableString.Invariant(
                $"that makes more than {MaxComparisons:N0} comparisons. Name a player, or a tournament."));
    }

    private List<Comparison> Conclude(string whyNone) => _comparisons.Count > 0
        ? _comparisons.ConvertAll(each => each with { Confidence = confidence, Family = _comparisons.Count })
        : throw new InputException($"there is nothing to compare: {whyNone}");
}
