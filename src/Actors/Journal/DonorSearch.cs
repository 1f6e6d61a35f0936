using DistSim.Core;
using DistSim.Core.Games;
using DistSim.Core.Reuse;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;

namespace DistSim.Journal;

/// <summary>Finds the generations of other sweeps from which a sweep may take games.</summary>
internal sealed class DonorSearch(SweepStore sweeps, string key)
{
    /// <summary>It reads only the plans with this setting. One that is damaged lends nothing.</summary>
    public IEnumerable<Donor> With(Fingerprint setting) => sweeps.Events
        .ReadSound<GenerationPlanned>(sweeps.Events.Tagged(setting.ToString(), except: Streams.Tournaments(key)))
        .Select(stored => DonorOf(Streams.KeyOf(stored.Header.Stream), stored.Event.ToRecord()));

    /// <summary>
    /// The games that a run of the sweep would reuse, if its bots pass their checks. It writes nothing, and so leaves
    /// out the games of players whose models have yet to be learned.
    /// </summary>
    public static long CountReusable(Database journal, SweepPlan sweep, Catalog catalog) =>
        journal.Exists ? new DonorSearch(new SweepStore(journal), sweep.Outline.Key).CountReusable(sweep, catalog) : 0;

    private long CountReusable(SweepPlan sweep, Catalog catalog)
    {
        var unstored = FormatOne.UnstoredPlans(sweeps, sweep.Vouching(catalog))
            .Where(old => old.Sweep != key)
            .ToLookup(old => old.Plan.Setting, old => DonorOf(old.Sweep, old.Plan));
        var donors = new BoundedCache<Fingerprint, Donors>(capacity: 256);
        var generations = Enumerable.Range(0, sweep.Outline.Tournaments)
            .Select(sweep.Tournament)
            .SelectMany(tournament => Enumerable.Range(0, tournament.Generations).Select(tournament.Generation));
        return generations.Sum(generation =>
        {
            var setting = Fingerprint.OfSetting(generation.Stage.Rules, generation.Luck);
            var found = donors.Get(setting, () => new Donors(With(setting).Concat(unstored[setting])));
            return found.IsEmpty ? 0 : CountReusable(generation, found);
        });
    }

    private long CountReusable(GenerationPlan generation, Donors donors)
    {
        var plan = generation.ToRecord(models: _ => null);
        var own = DonorOf(key, plan);
        var reusable = new ReusableGames(generation, plan, donors);
        var pairings = generation.Schedule.Order.Pairings;
        return reusable.Pairings
            .Where(pairing => !pairings[pairing].Players.Any(generation.HasLearned))
            .SelectMany(reusable.Find)
            .Sum(loan => pairings[loan.Start.Pairing].Rotations * (loan.Repetitions - own.CountStored(loan)));
    }

    private Donor DonorOf(string sweep, PlanRecord plan) =>
        new(sweep, plan, () => StoredGames(sweep, plan)) { IsOwn = Streams.IsAsideOf(sweep, key) };

    private List<GameRange> StoredGames(string sweep, PlanRecord plan)
    {
        try
        {
            return Streams.IsAsideOf(sweep, key)
                ? [.. sweeps.Blocks(sweep, plan.Schedule.Games).SelectMany(ForfeitRetry.Kept)]
                : [.. sweeps.StoredGames(sweep, plan.Schedule.Games)];
        }
        catch (DamagedJournalException)
        {
            return [];
        }
    }
}
