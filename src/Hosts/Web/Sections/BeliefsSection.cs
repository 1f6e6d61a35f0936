using DistSim.Games.Nids;
using DistSim.Reporting;
using DistSim.Web.Charts;
using DistSim.Web.Markup;
using DistSim.Web.Reading;

namespace DistSim.Web.Sections;

/// <summary>How a NID's beliefs moved within a game, from the notes that its player took.</summary>
internal static class BeliefsSection
{
    private const int MostGames = 8;
    private const int MostBlocks = 32;

    /// <summary>For the first game of each of a tournament's first pairings in which notes were taken.</summary>
    public static IEnumerable<Html> Samples(OpenSweep sweep, TournamentResults tournament, Links? links)
    {
        var plan = sweep.Outline.KeepsNotes ? sweep.TryPlan(tournament.Index, tournament.LastGeneration) : null;
        if (plan is not { KeepsNotes: true })
        {
            return [];
        }

        return sweep.Store.BlocksWith(sweep.Outline.Key, plan.Schedule.Games, _ => true)
            .Take(MostBlocks)
            .TakeWhile(played => played.Block.BandStart == 0)
            .SelectMany(played => played.Games)
            .Where(game => game.Repetition == 0 && game.Record.Notes.Length > 0)
            .Take(MostGames)
            .SelectMany(game => Cards(sweep.Story(game.Number), seat: null, cursor: null, links));
    }

    /// <summary>A chart for each node of each seat that noted its beliefs more than once.</summary>
    public static IEnumerable<Html> Cards(GameStory story, int? seat, int? cursor, Links? links)
    {
        var telling = new Telling(story, seat);
        var nodes =
            from decision in telling.Notes
            from belief in BeliefNotes.Read(decision.Notes)
            let point = new Point(decision.Decision + 1, belief.Chance)
            group (belief.Value, Point: point) by (decision.Seat, belief.Node);
        foreach (var node in nodes)
        {
            List<Series> lines =
                [.. node.GroupBy(note => note.Value, note => note.Point, (name, all) => new Series(name, [.. all]))];
            var rivals = string.Join(", ", telling.Names.Where((_, other) => other != node.Key.Seat));
            var chart = new LineChart($"Belief over time: {node.Key.Node}", "round", "probability", lines)
            {
                Covers = [0],
                Cursor = cursor >= lines[0].Points[0].X ? cursor : null,
            };
            if (lines[0].Points.Count > 1)
            {
                var game = Parts.Link($"game {story.Game.Number}", links?.Game(story.Game.Number));
                yield return chart.Card($"What {telling.Names[node.Key.Seat]} believed against {rivals}, in {game}.");
            }
        }
    }
}
