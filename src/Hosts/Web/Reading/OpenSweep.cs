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

    public SweepPlan Plan => journal.Plan(Outline);

    /// <summary>Null if this release cannot read the sweep's file, as when it lacks a plug-in.</summary>
    public SweepPlan? TryPlan
    {
        get
        {
            try
            {
                return Plan;
            }
            catch (InputException)
            {
                return null;
            }
        }
    }

    public Links Links { get; } = new(report.Outline);

    public Progress Progress() => Reading.Progress.Of(Store, report);

    public int? ChosenTournament(Query query) => query.Index("tournament", Outline.Tournaments);

    public IReadOnlyList<string> Players(int tournament) =>
        [.. TryPlan?.Tournament(tournament).Players.Keys ?? report.Tournament(tournament).Last.Players.Keys];

    public GameStory Story(Query query) => Story(query.Number("game", 0, Outline.Games - 1)!.Value);

    public GameStory Story(long game) => journal.Story(Outline, game);

    public GameStory Tell(Block block, PlayedGame game) => journal.Tell(Outline, block, game);
}
