using DistSim.Core.Input;
using DistSim.Core.Results;
using DistSim.Core.Sweeps;
using DistSim.Journal;
using DistSim.Reporting;
using DistSim.Web.Markup;

namespace DistSim.Web.Reading;

/// <summary>The sweep that a request is about, as it stood when the request came.</summary>
internal sealed class OpenSweep(JournalView journal, SweepReport report)
{
    public SweepStore Store => journal.Sweeps;

    public SweepReport Report => report;

    public SweepOutline Outline => report.Outline;

    public StoredPlans Plans => journal.Plans(report);

    /// <summary>As its file describes it, which also tells of what has not begun.</summary>
    public SweepPlan Plan => journal.Plan(report);

    /// <summary>Null if this release cannot read the sweep's file, as when it lacks a plug-in.</summary>
    public TournamentPlan? TryTournament(int tournament) => UnlessUnreadable(() => Plan.Tournament(tournament));

    /// <summary>Null if the generation has not begun, or this release cannot replay its games.</summary>
    public PlanRecord? TryPlan(int tournament, int generation) => UnlessUnreadable(() =>
        Plans.Find(tournament, generation) is { } plan && Plans.RuleBook.Find(plan.Rules) is not null ? plan : null);

    public Links Links { get; } = new(report.Outline);

    public Progress Progress() => Reading.Progress.Of(Store, report);

    /// <inheritdoc cref="JournalView.CountReused"/>
    public long? CountReused(Progress progress) => journal.CountReused(progress.Row);

    public int? ChosenTournament(Query query) => query.Index("tournament", Outline.Tournaments);

    public IReadOnlyList<string> Players(int tournament) =>
        [.. TryTournament(tournament)?.Players.Keys ?? report.Tournament(tournament).Last.Players.Keys];

    public GameStory Story(Query query) => Story(query.Number("game", 0, Outline.Games - 1)!.Value);

    public GameStory Story(long game) => journal.Story(report, game);

    public GameStory Tell(Block block, PlayedGame game) => journal.Tell(report, block, game);

    private static T? UnlessUnreadable<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }
}
