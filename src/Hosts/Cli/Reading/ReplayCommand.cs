using System.CommandLine;
using DistSim.Cli.Terminal;
using DistSim.Core.Input;
using DistSim.Reporting;
using DistSim.Reporting.Replies;

namespace DistSim.Cli.Reading;

/// <summary><c>distsim replay</c>.</summary>
internal static class ReplayCommand
{
    private static readonly Option<long?> Game =
        NumberOption.Whole<long>("--game", "The game's number. Games count from 0, in plan order.", 0, long.MaxValue);

    private static readonly Option<int?> Seat =
        NumberOption.Whole<int>("--seat", "Tell only what this seat saw, from 0.", 0, int.MaxValue);

    public static Command Create()
    {
        var command = new Command("replay", "Tell one game, move by move.")
        {
            JournalOption.Sweep,
            Game,
            Seat,
            JournalOption.Journal,
            PluginOption.Plugin,
            Output.JsonOption,
        };
        Game.Required = true;
        command.SetAction(Tell);
        return command;
    }

    private static void Tell(ParseResult parsed)
    {
        var (sweeps, sweep) = JournalOption.OpenSweep(parsed);
        var plans = sweeps.Plans(sweep, PluginOption.Catalog(parsed));
        var story = GameStory.Find(sweeps, plans, parsed.GetValue(Game)!.Value);
        var seat = parsed.GetValue(Seat);
        if (seat >= story.Game.Players.Count)
        {
            throw new InputException(
                $"this game has the seats 0 to {story.Game.Players.Count - 1}, and no seat {seat}.");
        }

        if (parsed.GetValue(Output.JsonOption))
        {
            Output.Json(ReplayReply.Of(story, seat, sweep.Id));
            return;
        }

        var point = sweep.Axes.Count == 0 ? "" : Output.Printable($" ({sweep.Describe(story.Block.Tournament)})");
        using var output = Output.Buffered();
        output.WriteLine($"Game {story.Game.Number} of {sweep.Id}{point}, repetition {story.Game.Repetition}");
        foreach (var line in new Telling(story, seat).Lines())
        {
            output.WriteLine(Output.Printable(line));
        }
    }
}
