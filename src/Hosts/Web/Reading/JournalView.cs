using System.Net;
using DistSim.Core;
using DistSim.Core.Games;
using DistSim.Core.Input;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Journal.Sqlite;
using DistSim.Reporting;

namespace DistSim.Web.Reading;

/// <summary>A journal as an onlooker reads it. It takes no lock, and the journal need not exist yet.</summary>
internal sealed class JournalView(Database database, Catalog catalog)
{
    /// <summary>A story holds every round, so a longer game would take gigabytes.</summary>
    private const double MostDecisionsTold = 2e6;

    // Each is kept under its sweep's origin, since a sweep that is deleted and stored anew may have other games.
    private readonly BoundedCache<long, SweepPlan> _files = new(capacity: 8);
    private readonly BoundedCache<long, StoredPlans> _plans = new(capacity: 8);
    private readonly BoundedCache<(long Origin, long Game), GameStory> _stories = new(capacity: 4);
    private readonly BoundedCache<(long Origin, long Games), long?> _reused = new(capacity: 64);

    public SweepStore Sweeps { get; } = new(database is SqliteDatabase file ? file.Impatient() : database);

    public Database Database => Sweeps.Events.Database;

    /// <summary>Every sweep, the newest first, and what is wrong with any that cannot be read.</summary>
    public (List<Progress> Sweeps, List<string> Damage) List()
    {
        var damage = new List<string>();
        var sweeps = !Database.Exists ? [] : Sweeps.ForEachReadable(
            key => Progress.Of(Sweeps, new SweepReport(Sweeps, Sweeps.Outline(key))),
            error => damage.Add(error.Message));
        sweeps.Reverse();
        return (sweeps, damage);
    }

    public OpenSweep Open(Query query) => Open(query.Text("sweep")!);

    public OpenSweep Open(string idOrName)
    {
        try
        {
            Database.OpenToRead();
            return new OpenSweep(this, new SweepReport(Sweeps, Sweeps.Find(idOrName)));
        }
        catch (InputException unknown)
        {
            throw new RefusalException(HttpStatusCode.NotFound, unknown.Message);
        }
    }

    public long CountReusable(SweepPlan sweep) => DonorSearch.CountReusable(Database, sweep, catalog);

    /// <summary>
    /// The games that a sweep took from others. Counting reads every tournament, which is too much for each refresh, so
    /// it is null while the sweep runs. It is also null if one is damaged, so that the others can still be shown.
    /// </summary>
    public long? CountReused(SweepRow sweep) => sweep.State == "running"
        ? null
        : _reused.Get((sweep.Report.Status.Origin, sweep.Games), () =>
        {
            try
            {
                return sweep.Report.Tournaments(withPairs: false).Sum(tournament => tournament.Totals.ReusedGames);
            }
            catch (DamagedJournalException)
            {
                return null;
            }
        });

    public SweepPlan Plan(SweepReport sweep) =>
        _files.Get(sweep.Status.Origin, () => Sweeps.Plan(sweep.Outline, catalog));

    public StoredPlans Plans(SweepReport sweep) =>
        _plans.Get(sweep.Status.Origin, () => Sweeps.Plans(sweep.Outline, catalog));

    /// <summary>The last few are remembered, since each step of a replay is a request of its own.</summary>
    public GameStory Story(SweepReport sweep, long game) => _stories.Get((sweep.Status.Origin, game), () =>
    {
        var block = Sweeps.BlockOf(sweep.Outline.Key, game) ?? throw new RefusalException(
            HttpStatusCode.NotFound, GameStory.Missing(Sweeps, sweep.Outline, game).Message);
        return Tell(sweep, block.Block, block.Games.First(played => played.Number == game));
    });

    public GameStory Tell(SweepReport sweep, Block block, PlayedGame game)
    {
        return Plans(sweep).RulesOf(block).DecisionsPerSeat <= MostDecisionsTold
            ? GameStory.Tell(Plans(sweep), block, game)
            : throw new InputException(
                $"a game of more than {Figures.Count((long)MostDecisionsTold)} rounds is not told over HTTP. " +
                "Use 'distsim replay' or 'distsim export'.");
    }

    /// <summary>
    /// Lets go of a SQLite file between requests, so that its writer can fold the log into it, and its owner can move
    /// or delete it.
    /// </summary>
    public void Release() => (Database as SqliteDatabase)?.CloseConnections();
}
