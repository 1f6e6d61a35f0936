using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;

namespace DistSim.Journal;

/// <summary>
/// Format 1 stored no plans, so they are worked out from a sweep's file. Its blocks say which games they hold, and are
/// read like any others.
/// </summary>
internal static class FormatOne
{
    /// <summary>Tags the definition of a sweep whose plans have yet to be stored.</summary>
    public const string Unplanned = "unplanned";

    /// <summary>A plan for reading games, and not for lending them. Null past the last generation.</summary>
    public static PlanRecord? PlanToRead(SweepPlan sweep, int tournament, int generation)
    {
        if (sweep.Tournament(tournament) is var file && generation >= file.Generations)
        {
            return null;
        }

        var plan = file.Generation(generation).ToRecord(models: _ => null);
        var revision = Revisions.OfGame(sweep.Outline, plan.Rules.Kind) ?? plan.Rules.Revision;
        return plan with { Rules = plan.Rules with { Revision = revision } };
    }

    /// <summary>The donors that <see cref="StorePlans"/> would make, for a caller that must write nothing.</summary>
    public static IEnumerable<(string Sweep, PlanRecord Plan)> UnstoredPlans(SweepStore sweeps, Catalog catalog) =>
        from key in UnplannedSweeps(sweeps)
        from plan in Attempt(() => PlansToStore(sweeps, key, catalog).ToList()) ?? []
        select (key, plan);

    /// <summary>
    /// Stores the plans of the generations that format 1 began, so that other sweeps find their games. Each sweep is
    /// one transaction. One that is being played stores its own, and one whose plug-ins are not at hand waits.
    /// </summary>
    /// <param name="sweeps">The journal, which is open to write.</param>
    /// <param name="catalog">The program's.</param>
    /// <param name="own">The sweep that is about to run. Its plug-ins are at hand too.</param>
    public static void StorePlans(SweepStore sweeps, Catalog catalog, SweepPlan? own = null)
    {
        catalog = own?.Vouching(catalog) ?? catalog;
        foreach (var key in UnplannedSweeps(sweeps))
        {
            Attempt(() => new SweepOrders(sweeps).Status(key).State == SweepState.Running ? null : Store(key));
        }

        string Store(string key)
        {
            using var session = sweeps.Events.Database.Connect(isPatient: true);
            var rows = new SweepRows(session, key);
            session.InTransaction("BEGIN", () =>
            {
                foreach (var plans in PlansToStore(sweeps, key, catalog).GroupBy(plan => plan.Schedule.Tournament))
                {
                    var stream = Streams.Tournament(key, plans.Key);
                    var sequence = sweeps.Events.Last(StreamRange.Only(stream))?.Sequence ?? 0;
                    foreach (var plan in plans)
                    {
                        rows.Append(stream, ++sequence, plan.ToEvent(), tag: plan.Setting.ToString());
                    }
                }

                rows.Tag(null);
            });
            return key;
        }
    }

    private static IEnumerable<string> UnplannedSweeps(SweepStore sweeps)
    {
        var isOld = sweeps.Events.Database.StoredFormat == 1;
        var definitions = isOld ? sweeps.Definitions() : sweeps.Events.Tagged(Unplanned, except: new("", ""));
        return definitions.Select(definition => Streams.KeyOf(definition.Stream));
    }

    /// <summary>None if any code has been revised since, for then the fingerprints would be of other games.</summary>
    private static IEnumerable<PlanRecord> PlansToStore(SweepStore sweeps, string key, Catalog catalog)
    {
        var outline = sweeps.Outline(key);
        if (Revisions.Changes(outline.Revisions, catalog) is not [])
        {
            yield break;
        }

        var sweep = sweeps.Plan(outline, catalog);
        foreach (var blocks in sweeps.StoredGames(outline).GroupBy(block => outline.TournamentOf(block.First)))
        {
            var (tournament, lastGame) = (sweep.Tournament(blocks.Key), blocks.Last().First);
            var unplanned = Enumerable.Range(0, tournament.Generations)
                .Skip(StoredPlans.Headers(sweeps, key, tournament.Index).Count)
                .Select(tournament.Generation);
            foreach (var generation in unplanned.TakeWhile(generation => generation.Games.First <= lastGame))
            {
                yield return generation.ToRecord(learner => sweeps.Model(key, generation, learner));
            }
        }
    }

    /// <summary>An old sweep that cannot be read only goes unused. It must not keep a new one from running.</summary>
    private static T? Attempt<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is InputException or JournalException)
        {
            return null;
        }
    }
}
