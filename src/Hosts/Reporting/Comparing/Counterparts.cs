using DistSim.Core;
using DistSim.Core.Input;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;

namespace DistSim.Reporting.Comparing;

/// <summary>Which of another sweep's tournaments each of a sweep's is set against.</summary>
internal static class Counterparts
{
    /// <summary>
    /// Two tournaments match if they agree on every path that both grids vary, in whatever order. A path that only one
    /// grid varies may still have a value in the other file, so then those with the same game and seed are preferred.
    /// </summary>
    /// <param name="sweep">Whose tournaments come first in each match.</param>
    /// <param name="other">Whose come second.</param>
    /// <param name="only">One tournament of <paramref name="sweep"/>, or null for each.</param>
    /// <param name="most">How many matches may be considered.</param>
    public static List<(int Here, int There)> Find(ComparedSweep sweep, ComparedSweep other, int? only, int most)
    {
        var (own, others) = (Paths(sweep.Outline), Paths(other.Outline));
        var shared = own.Intersect(others).ToHashSet();
        var byPoint = Enumerable.Range(0, other.Outline.Tournaments).ToLookup(there => Point(other.Outline, there));
        var matches = (only is { } chosen ? [chosen] : Enumerable.Range(0, sweep.Outline.Tournaments))
            .SelectMany(here => byPoint[Point(sweep.Outline, here)], (here, there) => (Here: here, There: there))
            .Take(most + 1)
            .ToList();
        if (matches.Count == 0)
        {
            throw new InputException(
                $"there is nothing to compare: {other.Outline.Id} has no tournament with the same " +
                $"{string.Join(" and ", shared)} as {(only is null ? "any" : $"tournament {only}")} of " +
                $"{sweep.Outline.Id}.");
        }

        return own.SetEquals(others) || matches.Count > most ? matches : PreferAlike(matches, sweep, other);

        string Point(SweepOutline outline, int tournament) => string.Join(
            '\n',
            outline.Point(tournament)
                .Where(value => shared.Contains(value.Path))
                .OrderBy(value => value.Path, StringComparer.Ordinal)
                .Select(value => value.Json));
    }

    private static HashSet<string> Paths(SweepOutline sweep) => [.. sweep.Axes.Select(axis => axis.Path)];

    private static List<(int Here, int There)> PreferAlike(
        List<(int Here, int There)> matches, ComparedSweep sweep, ComparedSweep other)
    {
        var settings = new BoundedCache<(ComparedSweep, int), Fingerprint?>(capacity: 2L * matches.Count);
        var alike = matches.FindAll(each => Setting(sweep, each.Here) is { } own && own == Setting(other, each.There));
        return alike.Count > 0 ? alike : matches;

        Fingerprint? Setting(ComparedSweep of, int tournament) =>
            settings.Get((of, tournament), () => of.TryPlan(tournament, generation: 0)?.Setting);
    }
}
