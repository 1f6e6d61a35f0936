using DistSim.Core;
using DistSim.Core.Games;
using DistSim.Core.Sweeps;
using DistSim.Journal.Events;

namespace DistSim.Journal;

/// <summary>A sweep's stored plans and the rules that they name: what a reader needs to understand its games.</summary>
internal sealed class StoredPlans(SweepStore sweeps, SweepOutline outline, Catalog catalog)
{
    private readonly BoundedCache<(int Tournament, int Generation), PlanRecord> _plans = new(capacity: 16);
    private volatile Listing? _listed;

    public SweepOutline Outline => outline;

    public RuleBook RuleBook => field ??= new RuleBook(sweeps.Source(outline), catalog);

    private SweepPlan FormatOneFile => field ??= sweeps.Plan(outline, catalog);

    /// <summary>The plan of a generation that has begun.</summary>
    public PlanRecord Of(int tournament, int generation) =>
        _plans.Get((tournament, generation), () => Find(tournament, generation) ?? throw Missing(tournament));

    /// <summary>The rules that a block's games were played under.</summary>
    public Game RulesOf(Block block) => RuleBook.Find(Of(block.Tournament, block.Generation).Rules);

    /// <summary>Null if the generation has not been planned.</summary>
    public PlanRecord? Find(int tournament, int generation)
    {
        var listed = _listed;
        if (listed?.Tournament != tournament || (listed.Headers.Count <= generation && !outline.IsFormatOne))
        {
            _listed = listed = new Listing(tournament, Headers(sweeps, outline.Key, tournament));
        }

        if (generation < listed.Headers.Count)
        {
            var stored = (GenerationPlanned)sweeps.Events.Read(listed.Headers[generation]);
            return stored.Generation == generation ? stored.ToRecord() : throw Missing(tournament);
        }

        return outline.IsFormatOne ? FormatOne.PlanToRead(FormatOneFile, tournament, generation) : null;
    }

    /// <summary>The headers of a tournament's plans. The n-th is that of generation n.</summary>
    public static List<EventHeader> Headers(SweepStore sweeps, string key, int tournament) =>
    [
        .. sweeps.Events.Headers(StreamRange.Only(Streams.Tournament(key, tournament)))
            .Where(header => header.Type == nameof(GenerationPlanned)),
    ];

    private DamagedJournalException Missing(int tournament)
    {
        var stream = Streams.Tournament(outline.Key, tournament);
        return sweeps.Events.Damage(StreamRange.Only(stream)).FirstOrDefault()
            ?? DamagedJournalException.WithoutPlan(stream);
    }

    private sealed record Listing(int Tournament, List<EventHeader> Headers);
}
