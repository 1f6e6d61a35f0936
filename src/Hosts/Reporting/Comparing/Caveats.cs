using DistSim.Core.Comparisons;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting.Comparing;

/// <summary>Sentences on what some comparisons cannot be trusted for. Each is said once.</summary>
internal sealed class Caveats
{
    private const int MostNamed = 5;

    private readonly SortedSet<string> _sentences = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _leftOut = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _changed = new(StringComparer.Ordinal);

    public IEnumerable<string> Sentences => _sentences
        .Concat(Naming(_leftOut, "Only the pairings that both sweeps played count. That leaves out games with"))
        .Concat(Naming(_changed, "Part of a difference may be due to opponents that changed between the sweeps:"));

    public void Add(string sentence) => _sentences.Add(sentence);

    /// <param name="results">A tournament whose games are compared.</param>
    /// <param name="players">Those of its players who are.</param>
    public void OfTournament(TournamentResults results, IEnumerable<string> players)
    {
        if (!results.IsFinished)
        {
            Add("Not all games have been played. Looking again and again until one side leads misleads.");
        }

        if (results.Last.Pairings.Count > 0)
        {
            Add("Pairings could stop early on these same games, which biases their means. " +
                "The intervals are wider to allow for that.");
        }

        foreach (var player in players.Where(player => results.Last.Players[player].Forfeits.Sum() > 0))
        {
            Add($"{player} forfeited games, which count as they were scored.");
        }
    }

    /// <summary>Outside zero-sum games, a player often does better than one who beats it.</summary>
    public void OfReversal(Comparison comparison, Tally tally)
    {
        var (first, second) = (comparison.First.Player, comparison.Second.Player);
        if (comparison.Finding != Finding.Unclear
            && tally.Pairs.TryGetValue(new Pair(first, second), out var meetings)
            && (meetings.Mean - tally.Pairs[new Pair(second, first)].Mean) * comparison.Difference.Value < 0)
        {
            Add("In their games against each other the means are the other way round. --head-to-head compares those " +
                "games alone.");
        }
    }

    /// <summary>What besides the player differs between its games in two sweeps.</summary>
    public void OfOverlap(Overlap overlap, PlanRecord? here, PlanRecord? there)
    {
        _leftOut.UnionWith(overlap.LeftOut);
        if (overlap.IsShortened)
        {
            Add("The sweeps have different numbers of repetitions. Only the first ones, which both have, count.");
        }

        if (here is null || there is null)
        {
            Add("Whether the sweeps share their settings and deals is not known. --plugin may be needed for that.");
            return;
        }

        _changed.UnionWith(
            overlap.Opponents.Where(name => here.Players[name].Fingerprint != there.Players[name].Fingerprint));
        var isRenamed = overlap.Contrast.First.Player != overlap.Contrast.Second.Player;
        if (here.Luck != there.Luck || (here.Luck.FreshPoint is not null && isRenamed))
        {
            Add("The deals are not shared, because the sweeps differ in their seed, stage or generation, or deal " +
                "afresh. The intervals still hold, but luck does not cancel in them.");
        }

        // A setting's fingerprint includes its luck. Where that differs, only the text is left to go by.
        if (here.Luck == there.Luck ? here.Setting != there.Setting : IsWrittenOtherwise(here.Rules, there.Rules))
        {
            Add("The game or its settings differ between the sweeps, so the deals are not shared in full, and a " +
                "difference need not be the player's doing.");
        }
    }

    private static bool IsWrittenOtherwise(RulesRecord one, RulesRecord other) =>
        (one.Kind, one.Revision, one.Settings) != (other.Kind, other.Revision, other.Settings);

    private static IEnumerable<string> Naming(SortedSet<string> names, string opening)
    {
        var rest = names.Count > MostNamed ? $" and {Figures.Count(names.Count - MostNamed)} more" : "";
        return names.Count == 0 ? [] : [$"{opening} {string.Join(", ", names.Take(MostNamed))}{rest}."];
    }
}
